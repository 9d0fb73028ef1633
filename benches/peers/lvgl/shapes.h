/* LVGL's drawing calls. Each returns at once if its shape is outside the area that is being painted. */
#pragma once

#include "lvgl.h"

typedef struct {
    lv_point_t from, to;
    int width;
    bool round_ends;
} line_t;

lv_area_t area_at(lv_point_t corner, int width, int height);
/* The area of a label whose baseline starts at this point. */
lv_area_t text_area(lv_point_t at, int length);

void draw_background(lv_layer_t *layer);
void draw_box(lv_layer_t *layer, lv_area_t area, int radius, uint32_t color);
void draw_line(lv_layer_t *layer, line_t line, uint32_t color);
void draw_ring(lv_layer_t *layer, lv_point_t center, int outer_radius, int width, uint32_t color);
void draw_image(lv_layer_t *layer, const lv_image_dsc_t *image, lv_point_t corner);
void draw_text(lv_layer_t *layer, const char *text, lv_point_t at);
/* Draws three digits. */
void draw_number(lv_layer_t *layer, int value, lv_point_t at);

void invalidate(lv_area_t area);
/* Invalidates both places of a hand that has turned a little. */
void invalidate_hand(line_t before, line_t after);
