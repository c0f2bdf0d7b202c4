// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "profinet/plan_layout.h"
#include "transport/rtu_link.h"

#include <map>

namespace pb::profinet {

struct SlotResult {
    /// NotSent is as the user chose; Unsendable is a request that this PC cannot make.
    enum class Outcome { Read, Written, NotSent, Unsendable, Timeout, CrcError, Exception, Echo, WrongAnswer };

    int slot = 0;
    Outcome outcome = Outcome::NotSent;
    Bytes data;
    QString message;

    bool failed() const { return outcome > Outcome::NotSent; }

    bool wasSent() const { return outcome != Outcome::NotSent && outcome != Outcome::Unsendable; }
};

/// What may be written: nothing unless armed, and only slots that were given a value.
struct TrialWrites {
    bool armed = false;
    std::map<int, Bytes> valueBySlot;
};

/// Runs a plan from this PC: in master mode in the gateway's place, in slave mode as the master that polls it.
class Trial {
public:
    /// `ports` are the PC's ports that stand for COM1 and COM2; the slots of a missing one are not sent. Throws Error
    /// if the plan has errors.
    Trial(const Plan& plan, const QStringList& ports, const Job& job);

    /// Throws Error if a value does not fit its slot.
    void check(const TrialWrites& writes) const;
    /// One pass over all slots. A slot's failure is its result; a port that cannot be used throws. `writes` is asked
    /// before each slot, so that disarming takes effect at once.
    std::vector<SlotResult> scan(const std::function<TrialWrites()>& writes);

private:
    SlotResult run(const PlacedEntry& entry, const TrialWrites& writes);

    Plan m_plan;
    PlanLayout m_layout;
    std::array<std::unique_ptr<transport::RtuLink>, 2> m_links;
    std::map<int, Bytes> m_fired; ///< Edge-triggered writes go out until a value is confirmed.
};

/// What the user should know before arming.
QString armingWarning();
Table resultTable(const std::vector<SlotResult>& results);
QJsonArray toJson(const std::vector<SlotResult>& results);

/// The rate of the gateway's USB monitor port, which cannot be changed.
constexpr int monitorPortBaud = 115200;

} // namespace pb::profinet
