// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/mood.h"

namespace pb::simulator {

Mood Mood::unkind() {
    return {.overwritesDiagnoses = true,
            .forgetsRegisters = true,
            .keepsConfStat = true,
            .frame8IsSelfTest = true,
            .hangEverySeconds = 120,
            .refusesUnknownSlaves = true,
            .delayMs = 3,
            .busyEvery = 17,
            .maxConnections = 1,
            .idleCloseMs = 1000,
            .readLimit = 64,
            .plcWritesOutputs = true,
            .plcUsesPipes = true,
            .plcTakesDiagnoses = true};
}

Fields fieldsOf(Mood& mood) {
    return {
        flagField(u"overwrite-diagnoses"_s, Tr::tr("Diagnoses overwrite each other"), mood.overwritesDiagnoses),
        flagField(u"forget-registers"_s, Tr::tr("A local start leaves the host's registers at zero"),
                  mood.forgetsRegisters),
        flagField(u"keep-confstat"_s, Tr::tr("The start frame leaves MASTER_CONFSTAT"), mood.keepsConfStat),
        flagField(u"frame8-self-test"_s, Tr::tr("Frame 0x0008 is the self-test"), mood.frame8IsSelfTest),
        integerField(u"hang-every-s"_s, Tr::tr("The processor hangs for 3 s every (s)"), mood.hangEverySeconds, 0,
                     86400),
        integerField(u"pipe-delay-ms"_s, Tr::tr("Each pipe command takes (ms)"), mood.pipeDelayMs, 0, 60000),
        flagField(u"unknown-slave-error"_s, Tr::tr("Frame 0x0003 fails for a slave that is not configured"),
                  mood.refusesUnknownSlaves),
        flagField(u"one-error-code"_s, Tr::tr("A wrong checksum gets the same code as other errors"),
                  mood.hasOneErrorCode),
        flagField(u"ignore-bad-frames"_s, Tr::tr("A wrong checksum gets no reply"), mood.ignoresBadFrames),
        integerField(u"delay-ms"_s, Tr::tr("Each request takes (ms)"), mood.delayMs, 0, 500),
        integerField(u"busy-every"_s, Tr::tr("One request in this many is answered as busy"), mood.busyEvery, 0, 10000),
        integerField(u"connections"_s, Tr::tr("Most connections"), mood.maxConnections, 0, 100),
        integerField(u"idle-close-ms"_s, Tr::tr("Idle connections close after (ms)"), mood.idleCloseMs, 0, 3600000),
        integerField(u"read-limit"_s, Tr::tr("Most registers in a read"), mood.readLimit, 0, 125),
        integerField(u"copy-delay-ms"_s, Tr::tr("Reads show a copy that is up to this old (ms)"), mood.copyDelayMs, 0,
                     5000),
        flagField(u"refuse-reserved"_s, Tr::tr("Reserved words are refused"), mood.refusesReserved),
        flagField(u"small-image"_s, Tr::tr("Only the configured process image is mapped"), mood.smallImage),
        flagField(u"refuse-host-test"_s, Tr::tr("Writes to DPRM_HOSTTST are refused"), mood.refusesHostTest),
        flagField(u"inputs-by-function-4"_s, Tr::tr("Only function 4 shows the inputs"), mood.inputsByFunction4),
        flagField(u"only-function-6"_s, Tr::tr("Only function 6 writes"), mood.onlyFunction6),
        flagField(u"outputs-read-zero"_s, Tr::tr("Outputs read as zero"), mood.outputsReadZero),
        flagField(u"plc-outputs"_s, Tr::tr("A PLC writes outputs"), mood.plcWritesOutputs),
        flagField(u"plc-pipes"_s, Tr::tr("A PLC uses the pipes"), mood.plcUsesPipes),
        flagField(u"plc-diagnoses"_s, Tr::tr("A PLC acknowledges diagnoses"), mood.plcTakesDiagnoses)};
}

} // namespace pb::simulator
