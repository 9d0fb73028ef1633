#include "shapes.h"

#include "lvgl_private.h"

/* The widest digit of the font, and more than the average letter. */
#define LETTER_WIDTH 11
/* A slanted hand covers little of its bounding box, but each area has a fixed cost. Of 1 to 4, this was the fastest in all. */
#define PIECES_OF_A_HAND 2

lv_area_t area_at(lv_point_t corner, int width, int height) {
    return (lv_area_t){corner.x, corner.y, corner.x + width - 1, corner.y + height - 1};
}

lv_area_t text_area(lv_point_t at, int length) {
    const lv_font_t *font = LV_FONT_DEFAULT;
    return area_at((lv_point_t){at.x, at.y + font->base_line - font->line_height}, LETTER_WIDTH * length, font->line_height);
}

static lv_area_t line_area(line_t line) {
    lv_area_t area = {
        LV_MIN(line.from.x, line.to.x), LV_MIN(line.from.y, line.to.y),
        LV_MAX(line.from.x, line.to.x), LV_MAX(line.from.y, line.to.y),
    };
    lv_area_increase(&area, line.width / 2 + 1, line.width / 2 + 1);
    return area;
}

static bool is_needed(const lv_layer_t *layer, lv_area_t area) {
    return lv_area_is_on(&layer->_clip_area, &area);
}

void draw_background(lv_layer_t *layer) {
    draw_box(layer, layer->_clip_area, 0, 0x000000);
}

void draw_box(lv_layer_t *layer, lv_area_t area, int radius, uint32_t color) {
    if (!is_needed(layer, area)) return;
    lv_draw_fill_dsc_t box;
    lv_draw_fill_dsc_init(&box);
    box.radius = radius;
    box.color = lv_color_hex(color);
    lv_draw_fill(layer, &box, &area);
}

void draw_line(lv_layer_t *layer, line_t line, uint32_t color) {
    if (!is_needed(layer, line_area(line))) return;
    lv_draw_line_dsc_t stroke;
    lv_draw_line_dsc_init(&stroke);
    stroke.p1 = lv_point_to_precise(&line.from);
    stroke.p2 = lv_point_to_precise(&line.to);
    stroke.width = line.width;
    stroke.color = lv_color_hex(color);
    stroke.round_start = stroke.round_end = line.round_ends;
    /* The ends of a hairline need no masks of their own. */
    stroke.raw_end = line.width == 1;
    lv_draw_line(layer, &stroke);
}

void draw_ring(lv_layer_t *layer, lv_point_t center, int outer_radius, int width, uint32_t color) {
    const lv_area_t *clip = &layer->_clip_area;
    int x = LV_MAX(center.x - clip->x1, clip->x2 + 1 - center.x);
    int y = LV_MAX(center.y - clip->y1, clip->y2 + 1 - center.y);
    int hole = outer_radius - width;
    if (x * x + y * y <= hole * hole) return;
    lv_draw_arc_dsc_t ring;
    lv_draw_arc_dsc_init(&ring);
    ring.center = center;
    ring.radius = outer_radius;
    ring.width = width;
    ring.end_angle = 360;
    ring.color = lv_color_hex(color);
    lv_draw_arc(layer, &ring);
}

void draw_image(lv_layer_t *layer, const lv_image_dsc_t *image, lv_point_t corner) {
    lv_area_t area = area_at(corner, image->header.w, image->header.h);
    if (!is_needed(layer, area)) return;
    lv_draw_image_dsc_t picture;
    lv_draw_image_dsc_init(&picture);
    picture.src = image;
    lv_draw_image(layer, &picture, &area);
}

/* LVGL draws a task as soon as it is added, since it has no threads here. So the text need not outlive the call. */
void draw_text(lv_layer_t *layer, const char *text, lv_point_t at) {
    lv_area_t area = text_area(at, lv_strlen(text));
    if (!is_needed(layer, area)) return;
    lv_draw_label_dsc_t label;
    lv_draw_label_dsc_init(&label);
    label.text = text;
    label.color = lv_color_white();
    lv_draw_label(layer, &label, &area);
}

void draw_number(lv_layer_t *layer, int value, lv_point_t at) {
    if (!is_needed(layer, text_area(at, 3))) return;
    draw_text(layer, (char[]){'0' + value / 100 % 10, '0' + value / 10 % 10, '0' + value % 10, 0}, at);
}

void invalidate(lv_area_t area) {
    lv_inv_area(NULL, &area);
}

static lv_point_t along(line_t line, int pieces) {
    return (lv_point_t){
        line.from.x + (line.to.x - line.from.x) * pieces / PIECES_OF_A_HAND,
        line.from.y + (line.to.y - line.from.y) * pieces / PIECES_OF_A_HAND,
    };
}

static lv_area_t piece_area(line_t line, int piece) {
    return line_area((line_t){.from = along(line, piece), .to = along(line, piece + 1), .width = line.width});
}

void invalidate_hand(line_t before, line_t after) {
    for (int piece = 0; piece < PIECES_OF_A_HAND; piece++) {
        lv_area_t old = piece_area(before, piece), new = piece_area(after, piece), both;
        lv_area_join(&both, &old, &new);
        invalidate(both);
    }
}
