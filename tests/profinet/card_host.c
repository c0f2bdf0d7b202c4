/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A host for the card that knows nothing but libmodbus and the header generated from product-v2.pbpn. It sends a
 * torque, and prints the parameters and what the PLC echoes. */
#include "pn_sd_2_drive.h"

#include <modbus.h>
#include <stdio.h>
#include <stdlib.h>

#define DRIVE(name) PN_SD_2_DRIVE_##name

enum { baud_rate = 115200, torque = 0x1234, most_rounds = 100 };

/* Where the data of the modules that we use begin, in bytes. */
struct layout {
    int torque_in, torque_out, digital_prm, in_bytes, out_bytes, prm_bytes;
};

static modbus_t* line;

static void require(int condition, const char* what) {
    if (!condition) {
        fprintf(stderr, "%s failed\n", what);
        exit(EXIT_FAILURE);
    }
}

static void read_card(int address, int count, uint16_t* words) {
    require(modbus_read_input_registers(line, address, count, words) == count, "reading");
}

static void write_host(int address, uint16_t value) {
    require(modbus_write_registers(line, address, 1, &value) == 1, "writing");
}

static unsigned byte_at(const uint16_t* words, int offset) {
    return offset % 2 == 0 ? words[offset / 2] >> 8 : words[offset / 2] & 0xFF;
}

static void put_byte(uint16_t* words, int offset, unsigned value) {
    words[offset / 2] |= (uint16_t)(offset % 2 == 0 ? value << 8 : value);
}

static struct layout read_layout(void) {
    struct layout found = {-1, -1, -1, 0, 0, 0};
    for (int slot = 1; slot <= DRIVE(SLOTS); ++slot) {
        uint16_t row[M1PN_SLOT_REGISTERS];
        read_card(M1PN_CARD_SLOT_TABLE + (slot - 1) * M1PN_SLOT_REGISTERS, M1PN_SLOT_REGISTERS, row);
        if (slot == DRIVE(TORQUE_FIXED_SLOT) && row[M1PN_SLOT_IN_BYTES] == DRIVE(TORQUE_IN_BYTES)) {
            found.torque_in = found.in_bytes;
            found.torque_out = found.out_bytes;
        }
        if ((DRIVE(DIGITAL_SLOT_BITS) >> slot & 1) && row[M1PN_SLOT_PRM_BYTES] == DRIVE(DIGITAL_PRM_BYTES))
            found.digital_prm = found.prm_bytes;
        found.in_bytes += row[M1PN_SLOT_IN_BYTES];
        found.out_bytes += row[M1PN_SLOT_OUT_BYTES];
        found.prm_bytes += row[M1PN_SLOT_PRM_BYTES];
    }
    require(found.torque_in >= 0 && found.digital_prm >= 0, "finding the modules");
    return found;
}

static void report(const struct layout* layout) {
    uint16_t words[M1PN_MAX_IO_BYTES / 2];
    const int echo = layout->torque_out + DRIVE(TORQUE_OUT_SET_POINT_OFFSET);
    unsigned filter, latch;
    read_card(M1PN_CARD_PARAMETERS, (layout->prm_bytes + 1) / 2, words);
    filter = byte_at(words, layout->digital_prm + DRIVE(DIGITAL_PRM_FILTER_OFFSET)) & DRIVE(DIGITAL_PRM_FILTER_MASK);
    latch = byte_at(words, layout->digital_prm + DRIVE(DIGITAL_PRM_LATCH_OFFSET)) & DRIVE(DIGITAL_PRM_LATCH_MASK);
    printf("filter %u, %s, ", filter >> DRIVE(DIGITAL_PRM_FILTER_SHIFT),
           latch >> DRIVE(DIGITAL_PRM_LATCH_SHIFT) == DRIVE(DIGITAL_PRM_LATCH_LATCHED_CHOICE) ? "latched" : "free");
    read_card(M1PN_CARD_OUTPUTS, (layout->out_bytes + 1) / 2, words);
    printf("torque %02X%02X\n", byte_at(words, echo), byte_at(words, echo + 1));
}

static void write_inputs(const struct layout* layout) {
    uint16_t words[M1PN_MAX_IO_BYTES / 2] = {0};
    const int offset = layout->torque_in + DRIVE(TORQUE_IN_ACTUAL_OFFSET);
    put_byte(words, offset, torque >> 8);
    put_byte(words, offset + 1, torque & 0xFF);
    require(modbus_write_registers(line, M1PN_HOST_INPUTS, (layout->in_bytes + 1) / 2, words) > 0, "writing");
}

int main(int argc, char** argv) {
    require(argc == 2, "naming the port");
    line = modbus_new_rtu(argv[1], baud_rate, 'N', 8, 1);
    require(line && modbus_set_slave(line, M1PN_UNIT) == 0 && modbus_connect(line) == 0, "opening");
    modbus_set_response_timeout(line, 30, 0);
    for (int round = 0; round < most_rounds; ++round) {
        uint16_t state = 0;
        read_card(M1PN_CARD_STATE, 1, &state);
        if (state == M1PN_STATE_INITIALISED) {
            write_host(M1PN_HOST_VENDOR_ID, DRIVE(VENDOR_ID));
            write_host(M1PN_HOST_DEVICE_ID, DRIVE(DEVICE_ID));
            write_host(M1PN_HOST_DEVICE_TYPE, DRIVE(DEVICE_TYPE));
            write_host(M1PN_HOST_STATE, M1PN_STATE_IDENTIFIED);
        } else if (state >= M1PN_STATE_CONFIGURED) {
            const struct layout layout = read_layout();
            if (state == M1PN_STATE_EXCHANGING) {
                report(&layout);
                write_host(M1PN_HOST_STATE, M1PN_STATE_IDENTIFIED);
                return EXIT_SUCCESS;
            }
            if (state == M1PN_STATE_READY)
                write_inputs(&layout);
            write_host(M1PN_HOST_STATE, state);
        }
    }
    require(0, "reaching data exchange");
    return EXIT_FAILURE;
}
