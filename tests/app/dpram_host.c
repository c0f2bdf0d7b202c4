/* SPDX-License-Identifier: GPL-3.0-or-later
 * A host that knows nothing of the board but the exported header of the demo project. Modbus stands in for its memory
 * bus. It downloads, switches the horn on, and prints the position. */
#define _POSIX_C_SOURCE 199309L
#include "project.h"

#include <modbus.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static modbus_t *bus;

static void require(int holds, const char *what) {
    if (holds)
        return;
    fprintf(stderr, "failed: %s\n", what);
    exit(1);
}

static uint16_t peek(int address) {
    uint16_t word = 0;
    require(modbus_read_registers(bus, address / 2, 1, &word) == 1, "read");
    return word;
}

static void poke(int address, uint16_t word) {
    require(modbus_write_registers(bus, address / 2, 1, &word) == 1, "write");
}

static void copy(int address, const uint16_t *words, int count) {
    for (int i = 0; i < count; ++i)
        poke(address + 2 * i, words[i]);
}

static void pause_briefly(int *waits, const char *what) {
    const struct timespec pause = {0, 5000000};
    require(++*waits < 6000, what);
    nanosleep(&pause, NULL);
}

static void await(int address, uint16_t mask, uint16_t value, const char *what) {
    for (int waits = 0; (peek(address) & mask) != value;)
        pause_briefly(&waits, what);
}

static void download(void) {
    require(peek(PB_FIRM_IDNUM) == PB_WORKING_FIRMWARE, "firmware");
    poke(PB_MASTER_OPCTRL, PB_MODE_OFFLINE);
    await(PB_SELF_OPSTAT, PB_MODE_MASK, PB_MODE_OFFLINE, "offline");
    for (int i = 0; i < PB_REGISTER_BLOCK_COUNT; ++i)
        copy(pb_registers[i].address, pb_registers[i].words, pb_registers[i].count);
    for (int offset = 0; offset < PB_OUTPUT_AREA_BYTES; offset += 2)
        poke(PB_OUTPUT_AREA + offset, 0);
    for (int i = 0; i < PB_FRAME_COUNT; ++i) {
        copy(PB_GENERAL_PIPE, pb_frames[i].words, pb_frames[i].count);
        poke(PB_MPORT_MAILBOX, PB_PIPE_REQUEST);
        await(PB_GENERAL_PIPE, 0xFFFF, PB_REPLY_TYPE, "reply");
        require(peek(PB_GENERAL_PIPE + 2 * PB_REPLY_CODE_WORD) == pb_frames[i].reply, "reply code");
    }
    poke(PB_MASTER_CONFCTRL, PB_START_COMMAND);
    await(PB_MASTER_CONFSTAT, PB_CONFSTAT_MASK, PB_CONFSTAT_ACCEPTED, "acceptance");
    poke(PB_DPRM_HOSTTST, PB_LAYOUT_MARK);
}

static unsigned long read_position(void) {
    unsigned long position = 0;
    for (int offset = PB_S7_SIG_POSITION_OFFSET; offset < PB_S7_SIG_POSITION_OFFSET + 4; ++offset)
        position = position << 8 | (peek(PB_WORD_ADDRESS(PB_INPUT_AREA, offset)) >> PB_BYTE_SHIFT(offset) & 0xFF);
    return position;
}

int main(int argc, char **argv) {
    require(argc == 2, "usage: dpram_host PORT");
    bus = modbus_new_tcp("127.0.0.1", atoi(argv[1]));
    modbus_set_slave(bus, 1);
    modbus_set_response_timeout(bus, 30, 0);
    require(modbus_connect(bus) == 0, "connect");
    download();
    await(PB_SELF_OPSTAT, PB_MODE_MASK, PB_MODE_OPERATE, "operate");
    for (int waits = 0; PB_STATE_OF(peek(PB_STATE_ADDRESS(PB_S7_ADDRESS)), PB_S7_ADDRESS) != PB_DATA_EXCHANGE;)
        pause_briefly(&waits, "data exchange");
    poke(PB_WORD_ADDRESS(PB_OUTPUT_AREA, PB_S3_SIG_HORN_OFFSET),
         PB_S3_SIG_HORN_MASK << PB_BYTE_SHIFT(PB_S3_SIG_HORN_OFFSET));
    for (int waits = 0; read_position() == 0;)
        pause_briefly(&waits, "inputs");
    printf("%lu\n", read_position());
    modbus_close(bus);
    modbus_free(bus);
    return 0;
}
