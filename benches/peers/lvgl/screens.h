#pragma once

#include "lvgl.h"

#define SIDE 240
#define SCREEN_COUNT 6

typedef struct {
    const char *name;
    /* Draws whatever lies in the layer's clip area. */
    void (*draw)(lv_layer_t *layer, int frame);
    /* Tells LVGL what differs between this frame and the one before. */
    void (*invalidate)(int frame);
} screen_t;

extern const screen_t SCREENS[SCREEN_COUNT];

/* Makes the descriptors of the pictures. Call it before drawing. */
void screens_init(void);
