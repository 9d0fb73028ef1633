/* Times six frames of each screen on LVGL, blocking, with a draw buffer of 10 kB. */
#include <string.h>

#include "probe.h"
#include "screens.h"

#define FRAMES 6

enum { SET_COLUMNS = 0x2a, SET_ROWS = 0x2b, WRITE_MEMORY = 0x2c };

static _Alignas(4) uint8_t buffer[10 * 1024];
static const screen_t *screen;
static int frame;

static void command(uint8_t opcode, const uint8_t *parameters, uint32_t length) {
    probe_put(PROBE_CS, 0);
    probe_put(PROBE_DC, 0);
    probe_put_bytes(PROBE_SEND, &opcode, 1);
    probe_put(PROBE_DC, 1);
    probe_put_bytes(PROBE_SEND, parameters, length);
    probe_put(PROBE_CS, 1);
}

static void flush(lv_display_t *display, const lv_area_t *area, uint8_t *pixels) {
    command(SET_COLUMNS, (uint8_t[]){0, area->x1, 0, area->x2}, 4);
    command(SET_ROWS, (uint8_t[]){0, area->y1, 0, area->y2}, 4);
    command(WRITE_MEMORY, pixels, 2 * lv_area_get_size(area));
    lv_display_flush_ready(display);
}

static void draw(lv_event_t *event) {
    screen->draw(lv_event_get_layer(event), frame);
}

static void repaint(lv_display_t *display, int shown_frame) {
    frame = shown_frame;
    lv_obj_invalidate(lv_screen_active());
    lv_refr_now(display);
}

static void time_screens(void) {
    lv_init();
    screens_init();
    lv_display_t *display = lv_display_create(SIDE, SIDE);
    lv_display_set_color_format(display, LV_COLOR_FORMAT_RGB565_SWAPPED);
    lv_display_set_buffers(display, buffer, NULL, sizeof buffer, LV_DISPLAY_RENDER_MODE_PARTIAL);
    lv_display_set_flush_cb(display, flush);
    lv_obj_add_event_cb(lv_screen_active(), draw, LV_EVENT_DRAW_MAIN, NULL);
    /* Hidden layers are skipped, where empty ones would be visited for every area. */
    lv_obj_add_flag(lv_layer_bottom(), LV_OBJ_FLAG_HIDDEN);
    lv_obj_add_flag(lv_layer_top(), LV_OBJ_FLAG_HIDDEN);
    lv_obj_add_flag(lv_layer_sys(), LV_OBJ_FLAG_HIDDEN);

    for (screen = SCREENS; screen < SCREENS + SCREEN_COUNT; screen++) {
        repaint(display, 0);
        probe_put_bytes(PROBE_BEGIN, screen->name, strlen(screen->name));
        for (frame = 1; frame <= FRAMES; frame++) {
            screen->invalidate(frame);
            lv_refr_now(display);
        }
        probe_put(PROBE_END, 0);

        /* The picture must not change now. If it does, the screen saved time by invalidating too little. */
        char name[24];
        probe_put_bytes(PROBE_BEGIN, name, strlen(strcat(strcpy(name, screen->name), ", repainted")));
        repaint(display, FRAMES);
        probe_put(PROBE_END, 0);
    }
}

_Noreturn void reset(void) {
    extern uint8_t data_start[], data_end[], data_in_flash[], bss_start[], bss_end[];
    memcpy(data_start, data_in_flash, data_end - data_start);
    memset(bss_start, 0, bss_end - bss_start);
    __asm__ volatile("" : : : "memory");
    time_screens();
    probe_exit(0);
}
