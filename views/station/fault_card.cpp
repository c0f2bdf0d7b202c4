// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/fault_card.h"

#include "board/reports/channel_report.h"
#include "board/reports/station_findings.h"
#include "project/module_summary.h"
#include "views/parts/notice.h"

namespace pb::views {

namespace {

/// When this PC saw it come. Empty if that is no longer among the events.
QString sinceText(const Session& session, int address, const gsd::Finding& finding) {
    const std::deque<board::Event>& events = session.events();
    const QString sentence = finding.sentence();
    const auto incoming = std::find_if(events.rbegin(), events.rend(), [&](const board::Event& event) {
        return event.address == address && event.came && event.text == sentence;
    });
    return incoming == events.rend()
               ? QString()
               : u"  ·  "_s +
                     Tr::tr("seen since %1", QDateTime::fromMSecsSinceEpoch(incoming->timeMs).time().toString());
}

QString placeOf(const board::StationFault& fault, const project::Slave* slave) {
    const gsd::Finding& finding = fault.finding;
    if (fault.position < 0 || !slave)
        return finding.sentence() == finding.text ? Tr::tr("The whole station") : finding.sentence();
    const QString slot = Tr::tr("Slot %1 (%2)", finding.slot, project::summaryOf(slave->moduleAt(fault.position)).name);
    return finding.channel < 0 ? slot : Tr::tr("%1, channel %2", slot, finding.channel);
}

} // namespace

Notice* makeFaultCard(Workbench& workbench) {
    return new Notice(Tr::tr("Fault"), {linkButton(Tr::tr("Show the diagnosis and its raw bytes"),
                                                   [&workbench] { workbench.navigator.go(StationTab::Diagnostics); })});
}

void showFault(Notice& card, const Workbench& workbench) {
    const StationState* state = workbench.plant.selected();
    if (!state || !workbench.session.isLive() || (state->tone != Tone::Bad && state->tone != Tone::Warning)) {
        card.say(Tone::Plain, {});
        return;
    }
    const board::StationFaults& faults = workbench.plant.faultsOf(state->address);
    if (!state->hasFault || faults.empty()) {
        card.say(state->tone, state->word, state->detail);
        return;
    }
    const auto ofSlot = std::ranges::find(faults, workbench.document.selection().slot, &board::StationFault::position);
    const board::StationFault& fault = ofSlot == faults.end() ? faults.front() : *ofSlot;
    const QString remark = faultRemark(*workbench.session.snapshot(), fault, state->address);
    QStringList lines{placeOf(fault, workbench.document.slave()) +
                          sinceText(workbench.session, state->address, fault.finding),
                      board::adviceFor(fault.finding)};
    if (faults.size() > 1)
        lines << Tr::tr("The station reports %n more faults.", nullptr, faults.size() - 1);
    lines.removeAll(QString());
    card.say(Tone::Bad, fault.finding.tags.isEmpty() ? remark : remark + u": "_s + fault.finding.tags.join(u", "),
             lines.join(u'\n'));
}

} // namespace pb::views
