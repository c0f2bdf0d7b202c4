// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/hex.h"
#include "text/table.h"

#include <QJsonObject>

namespace pb::profinet {

struct CardSlot {
    int inputBytes = 0, outputBytes = 0;
    Bytes parameters;
    QStringList modules; ///< Those of the GSDML that it can be.
};

struct CardView {
    enum class Stage { NoAnswer, Identity, Configuration, Exchange };

    Stage stage = Stage::NoAnswer;
    bool exchanging = false;
    int cardState = -1, hostState = -1; ///< -1 if unknown.
    QString explanation;                ///< What it waits for, and what to check.
    std::vector<CardSlot> slots;
    Bytes inputs;  ///< To the PLC, slot after slot without padding.
    Bytes outputs; ///< From the PLC, likewise; empty unless exchanging.
};

Table stateTable(const CardView& view);
/// Row keys are positions, while data is exchanged.
Table slotTable(const CardView& view);
QJsonObject toJson(const CardView& view);

} // namespace pb::profinet
