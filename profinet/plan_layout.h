// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/plan.h"

namespace pb::profinet {

struct PlacedEntry : PlanEntry {
    int slot = 0;
    int plcFirst = 0;
    /// In master mode what the gateway sends, with zeros for data. In slave mode what a Modbus master sends to serve
    /// it.
    transport::Request request;

    /// "IB11..IB13" or "QW68..QW86".
    QString plcRange() const;
    /// "00020..00043" or "40001..40004".
    QString modbusRange() const;
    /// Of one of its bits or words.
    QString modbusAddress(int index) const;
};

struct PlanLayout {
    std::vector<PlacedEntry> entries;
    int inputBytes = 0, outputBytes = 0; ///< With the head.
    std::array<double, 2> scanMs{};      ///< Of each port's cyclic slots, if all answer at once.
    Problems problems;                   ///< Each names its slot or port; the item is the entry.
};

PlanLayout layOut(const Plan& plan);

Table mapTable(const Plan& plan, const PlanLayout& layout);
/// mapTable(), with what a master's slots need typed into the PLC's tool.
Table slotSetupTable(const Plan& plan, const PlanLayout& layout);
Table summaryTable(const Plan& plan, const PlanLayout& layout);

/// Everything to do and enter in the PLC's tool. Throws Error if the plan has errors.
QByteArray planCsv(const Plan& plan);
QJsonObject toJson(const PlanLayout& layout);

} // namespace pb::profinet
