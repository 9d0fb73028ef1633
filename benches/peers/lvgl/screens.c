/*
 * The six screens, with the coordinates and colours of the Rust benchmarks.
 *
 * They are drawn in the screen's draw event, and each says exactly what has changed. That spares LVGL the styles,
 * layout and events of a tree of widgets.
 */
#include "screens.h"

#include "shapes.h"

enum {
    WHITE = 0xffffff, RED = 0xff0000, YELLOW = 0xffff00, ORANGE = 0xffa500,
    SLATE_GRAY = 0x708090, DARK_SLATE_GRAY = 0x2f4f4f, DARK_GREEN = 0x006400,
};
enum { TILE = 24, TILE_KINDS = 13, SPRITE = 16, SPRITES = 6, FIRST_SPRITE = 40, CARDS = 7 };

static const lv_point_t CENTER = {120, 120};

/* The Rust benchmarks' picture, which ../run.mjs saves. */
__asm__(".section .rodata.photo, \"a\"\n.balign 4\n.global PHOTO\nPHOTO: .incbin \"" PHOTO_FILE "\"\n.text");
extern const uint8_t PHOTO[];

static lv_image_dsc_t photo, tiles[TILE_KINDS], sprites[SPRITES];

/* The `index`th square picture of this size in the photo's bytes. */
static lv_image_dsc_t picture(int index, int side) {
    return (lv_image_dsc_t){
        .header = {.magic = LV_IMAGE_HEADER_MAGIC, .cf = LV_COLOR_FORMAT_RGB565_SWAPPED, .w = side, .h = side, .stride = 2 * side},
        .data = PHOTO + index * side * side * 2,
        .data_size = side * side * 2,
    };
}

void screens_init(void) {
    photo = picture(0, SIDE);
    for (int i = 0; i < TILE_KINDS; i++) tiles[i] = picture(i, TILE);
    for (int i = 0; i < SPRITES; i++) sprites[i] = picture(FIRST_SPRITE + i, SPRITE);
}

/* 100 sin(6 degrees x step). */
static int sine(int step) {
    static const uint8_t QUARTER[] = {0, 10, 21, 31, 41, 50, 59, 67, 74, 81, 87, 91, 95, 98, 99, 100};
    while (step < 0) step += 60;
    while (step >= 60) step -= 60;
    int half = step < 30 ? step : step - 30;
    return QUARTER[LV_MIN(half, 30 - half)] * (step < 30 ? 1 : -1);
}

static lv_point_t polar(int step, int radius) {
    return (lv_point_t){CENTER.x + sine(step) * radius / 100, CENTER.y - sine(step + 15) * radius / 100};
}

static line_t spoke(int step, int inner, int outer, int width) {
    return (line_t){.from = polar(step, inner), .to = polar(step, outer), .width = width};
}

static line_t rounded(line_t line) {
    line.round_ends = true;
    return line;
}

/* Each screen works out its still shapes once. The first frame, in which that happens, is not timed. */
static line_t still[41];

static void draw_still(lv_layer_t *layer, int count) {
    for (int i = 0; i < count; i++) draw_line(layer, still[i], WHITE);
}

static line_t second_hand(int frame, int width) {
    return spoke(35 + frame, 0, 100, width);
}

static void draw_dial(lv_layer_t *layer, int frame) {
    if (frame == 0) {
        still[0] = spoke(50, 0, 55, 5);
        still[1] = spoke(9, 0, 85, 3);
    }
    draw_image(layer, &photo, (lv_point_t){0, 0});
    draw_still(layer, 2);
    draw_line(layer, second_hand(frame, 1), RED);
    draw_box(layer, area_at((lv_point_t){114, 114}, 13, 13), LV_RADIUS_CIRCLE, RED);
}

static void invalidate_dial(int frame) {
    invalidate_hand(second_hand(frame - 1, 1), second_hand(frame, 1));
}

static const lv_point_t READING = {105, 182};

static line_t needle(int frame) {
    return spoke(frame - 4, 0, 88, 3);
}

static void draw_gauge(lv_layer_t *layer, int frame) {
    static lv_point_t marks[5];
    if (frame == 0) {
        for (int step = -20; step <= 20; step++) {
            still[step + 20] = step % 5 == 0 ? spoke(step, 92, 107, 3) : spoke(step, 100, 107, 1);
        }
        for (int mark = 0; mark < 5; mark++) marks[mark] = polar(mark * 10 - 20, 72);
    }
    draw_background(layer);
    draw_ring(layer, CENTER, 118, 8, SLATE_GRAY);
    draw_still(layer, 41);
    for (int mark = 0; mark < 5; mark++) draw_number(layer, mark * 50, (lv_point_t){marks[mark].x - 15, marks[mark].y + 6});
    draw_text(layer, "km/h", (lv_point_t){100, 205});
    draw_number(layer, 80 + 5 * frame, READING);
    draw_line(layer, needle(frame), ORANGE);
}

static void invalidate_gauge(int frame) {
    invalidate(text_area(READING, 3));
    invalidate_hand(needle(frame - 1), needle(frame));
}

static const lv_point_t SCORE = {105, 30};
static lv_point_t sprite_corners[SPRITES];

static void move_sprites(int frame) {
    for (int i = 0; i < SPRITES; i++) {
        lv_point_t center = polar(i * 10 + frame, 30 + i * 12);
        sprite_corners[i] = (lv_point_t){center.x - SPRITE / 2, center.y - SPRITE / 2};
    }
}

static void draw_game(lv_layer_t *layer, int frame) {
    if (frame == 0) move_sprites(0);
    const lv_area_t clip = layer->_clip_area;
    for (int row = clip.y1 / TILE; row * TILE <= clip.y2; row++) {
        for (int column = clip.x1 / TILE; column * TILE <= clip.x2; column++) {
            draw_image(layer, &tiles[(row * 10 + column) * 7 % TILE_KINDS], (lv_point_t){column * TILE, row * TILE});
        }
    }
    for (int i = 0; i < SPRITES; i++) draw_image(layer, &sprites[i], sprite_corners[i]);
    draw_number(layer, frame * 10, SCORE);
}

static void invalidate_game(int frame) {
    lv_point_t before[SPRITES];
    lv_memcpy(before, sprite_corners, sizeof before);
    move_sprites(frame);
    for (int i = 0; i < SPRITES; i++) {
        lv_point_t old = before[i], new = sprite_corners[i];
        lv_point_t corner = {LV_MIN(old.x, new.x), LV_MIN(old.y, new.y)};
        invalidate(area_at(corner, SPRITE + LV_ABS(new.x - old.x), SPRITE + LV_ABS(new.y - old.y)));
    }
    invalidate(text_area(SCORE, 3));
}

static void draw_list(lv_layer_t *layer, int frame) {
    static const char *const NAMES[CARDS] = {"Activity", "Alarms", "Compass", "Messages", "Music", "Settings", "Weather"};
    draw_background(layer);
    for (int row = 0; row < CARDS; row++) {
        int top = 4 + 40 * row - 5 * frame;
        draw_box(layer, area_at((lv_point_t){36, top}, 168, 36), 10, DARK_SLATE_GRAY);
        draw_image(layer, &tiles[row], (lv_point_t){44, top + 6});
        draw_text(layer, NAMES[row], (lv_point_t){78, top + 24});
    }
}

static void invalidate_list(int frame) {
    LV_UNUSED(frame);
    invalidate(area_at((lv_point_t){36, 0}, 168, SIDE));
}

enum { SEGMENTS = 60, SEGMENT_WIDTH = 4 };
/* Narrower areas have fewer pixels, but each has a fixed cost. This was faster than 2, 3 or 10. */
enum { SEGMENTS_AN_AREA = 5 };
static int16_t trace[SEGMENTS + 1];

static void move_trace(int frame) {
    for (int i = 0; i <= SEGMENTS; i++) trace[i] = 120 + sine(3 * i + 2 * frame) / 2;
}

static void draw_scope(lv_layer_t *layer, int frame) {
    if (frame == 0) move_trace(0);
    draw_background(layer);
    for (int at = 20; at < SIDE; at += 20) {
        draw_box(layer, area_at((lv_point_t){at, 0}, 1, SIDE), 0, DARK_GREEN);
        draw_box(layer, area_at((lv_point_t){0, at}, SIDE, 1), 0, DARK_GREEN);
    }
    int first = LV_MAX(layer->_clip_area.x1 / SEGMENT_WIDTH - 1, 0);
    for (int i = first; i < SEGMENTS && (i * SEGMENT_WIDTH - 1) <= layer->_clip_area.x2; i++) {
        lv_point_t from = {i * SEGMENT_WIDTH, trace[i]}, to = {(i + 1) * SEGMENT_WIDTH, trace[i + 1]};
        draw_line(layer, (line_t){.from = from, .to = to, .width = 1}, YELLOW);
    }
    draw_text(layer, "2 V/div", (lv_point_t){85, 40});
}

/* Invalidates the trace in columns, each only as tall as the old and the new trace are there. */
static void invalidate_scope(int frame) {
    int16_t before[SEGMENTS + 1];
    lv_memcpy(before, trace, sizeof before);
    move_trace(frame);
    for (int first = 0; first < SEGMENTS; first += SEGMENTS_AN_AREA) {
        lv_area_t area = {first * SEGMENT_WIDTH, SIDE, (first + SEGMENTS_AN_AREA) * SEGMENT_WIDTH - 1, 0};
        for (int i = first; i <= first + SEGMENTS_AN_AREA; i++) {
            area.y1 = LV_MIN(area.y1, LV_MIN(before[i], trace[i]) - 2);
            area.y2 = LV_MAX(area.y2, LV_MAX(before[i], trace[i]) + 2);
        }
        invalidate(area);
    }
}

static void draw_smooth(lv_layer_t *layer, int frame) {
    if (frame == 0) {
        for (int hour = 0; hour < 12; hour++) still[hour] = rounded(spoke(5 * hour, 85, 98, 3));
        still[12] = rounded(spoke(50, 0, 55, 7));
        still[13] = rounded(spoke(9, 0, 85, 5));
    }
    draw_background(layer);
    draw_ring(layer, CENTER, 117, 10, SLATE_GRAY);
    draw_still(layer, 14);
    draw_line(layer, rounded(second_hand(frame, 2)), RED);
}

static void invalidate_smooth(int frame) {
    invalidate_hand(second_hand(frame - 1, 2), second_hand(frame, 2));
}

const screen_t SCREENS[SCREEN_COUNT] = {
    {"dial", draw_dial, invalidate_dial},
    {"gauge", draw_gauge, invalidate_gauge},
    {"game", draw_game, invalidate_game},
    {"list", draw_list, invalidate_list},
    {"scope", draw_scope, invalidate_scope},
    {"smooth", draw_smooth, invalidate_smooth},
};
