/* The firmware's side of the emulator's registers, as in the Rust benchmarks' `probe` module. */
#pragma once

#include <stdint.h>

enum probe_register { PROBE_POINTER, PROBE_SEND, PROBE_DC, PROBE_CS, PROBE_RESET, PROBE_BEGIN, PROBE_END, PROBE_EXIT };

static inline void probe_put(enum probe_register index, uint32_t value) {
    ((volatile uint32_t *)0x50500000)[index] = value;
}

static inline void probe_put_bytes(enum probe_register index, const void *bytes, uint32_t length) {
    /* The emulator reads the bytes, which the compiler cannot know. */
    __asm__ volatile("" : : "r"(bytes) : "memory");
    probe_put(PROBE_POINTER, (uint32_t)bytes);
    probe_put(index, length);
    __asm__ volatile("" : : "r"(bytes) : "memory");
}

static inline _Noreturn void probe_exit(uint32_t code) {
    for (;;) probe_put(PROBE_EXIT, code);
}
