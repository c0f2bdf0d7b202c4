// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/async_pipes.h"
#include "project/project.h"

namespace pb::board {

constexpr int maxDpv1Bytes = 240;

/// The values are the frame's read and write bits.
enum class Dpv1Operation { Read = 1, Write = 2, WriteThenRead = 3 };

struct Dpv1Request {
    int address = 0;
    int slot = 0;
    int index = 0;
    int dpv1Class = 1;
    int length = maxDpv1Bytes; ///< To read.
    Dpv1Operation operation = Dpv1Operation::Read;
    Bytes data; ///< To write.
};

struct Dpv1Result {
    int result = 0; ///< The board's DPV1_Req_Result; 0 if the slave answered.
    Bytes refusal;  ///< Error_Decode, Error_Code_1 and Error_Code_2, if the slave said no.
    Bytes data;

    bool ok() const { return result == 0 && refusal.empty(); }

    /// The outcome in words.
    QString text() const;
};

/// Slave, slot, index, class and length.
Fields fieldsOf(Dpv1Request& request);
bool isRefusalPdu(ByteView pdu);
/// Whether it has the request's function, slot and index.
bool pduFitsRequest(const Dpv1Request& request, ByteView pdu);
/// Throws Error if the PDU does not answer this request.
Dpv1Result decodeDpv1Answer(const Dpv1Request& request, const Dpv1Answer& answer);
/// A refusal by board or slave is a result; a failure to get any answer is an Error. Waits as long as the slave's GSD
/// says, if the board's project or this PC's last download has the slave.
Dpv1Result transferDpv1(Board& board, const Dpv1Request& request);

/// The slave at this address in the board's project, or else in this PC's last download to it.
std::optional<project::Slave> knownSlave(Board& board, int address);
/// The class that its GSD offers. 1 for a null slave, and for one without DP-V1.
int usualDpv1Class(const project::Slave* slave);

} // namespace pb::board
