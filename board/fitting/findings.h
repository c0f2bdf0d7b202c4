// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/protocol/board.h"
#include "text/table.h"

namespace pb::board {

/// One line of the check's report. It names no network or station address, no ID and no process value.
struct GatewayFinding {
    enum class Result {
        Observed,
        Open,  ///< The check cannot tell, so the profile keeps an assumption.
        Misfit ///< No profile can serve this gateway.
    };

    QString subject;
    Result result = Result::Open;
    QString text;
};

/// What is known of one gateway.
struct GatewayFit {
    Profile profile; ///< Usable only if fits().
    DeviceId boardId{};
    std::vector<GatewayFinding> findings;
    /// The inputs of an ImageCheck that spoke for another packing than the profile's. A wiring error looks the same, so
    /// other inputs must agree.
    QStringList inputsAgainstPacking;
    bool outputReadingIsKnown = false;

    bool fits() const;
    /// Replaces an earlier finding on the same subject.
    void note(const QString& subject, GatewayFinding::Result result, const QString& text);
    void setConfirmed(QStringView element, bool isConfirmed);
    QStringList confirmedElements() const;
    /// The profile's settings that the check could not find out, for the user to choose. They stay unconfirmed.
    Fields undecidedFields();
};

/// What does not fit comes first, then what is open. It may be sent to others.
Table reportOf(const GatewayFit& fit);

} // namespace pb::board
