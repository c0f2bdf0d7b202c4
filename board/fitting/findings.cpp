// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/findings.h"

namespace pb::board {

bool GatewayFit::fits() const {
    return std::ranges::count(findings, GatewayFinding::Result::Misfit, &GatewayFinding::result) == 0;
}

void GatewayFit::note(const QString& subject, GatewayFinding::Result result, const QString& text) {
    const auto earlier = std::ranges::find(findings, subject, &GatewayFinding::subject);
    if (earlier == findings.end())
        findings.push_back({subject, result, text});
    else
        *earlier = {subject, result, text};
}

void GatewayFit::setConfirmed(QStringView element, bool isConfirmed) {
    profile.confirmed[element.toString()] = isConfirmed;
}

Fields GatewayFit::undecidedFields() {
    Fields fields = profile.isConfirmed(element::pipe) ? Fields() : checksumChoices(profile);
    if (!outputReadingIsKnown)
        fields.push_back(
            flagField(u"outputs-readable"_s, Tr::tr("The gateway shows the outputs"), profile.outputsReadable));
    return fields;
}

QStringList GatewayFit::confirmedElements() const {
    QStringList elements;
    for (const auto& [element, isConfirmed] : profile.confirmed)
        if (isConfirmed)
            elements << element;
    return elements;
}

Table reportOf(const GatewayFit& fit) {
    Table table{Tr::tr("Check of the gateway"), {Tr::tr("Subject"), Tr::tr("Result"), Tr::tr("Found")}};
    std::vector<GatewayFinding> findings = fit.findings;
    std::ranges::stable_sort(findings, std::greater(), &GatewayFinding::result);
    for (const GatewayFinding& finding : findings) {
        if (finding.result == GatewayFinding::Result::Observed)
            table.add({finding.subject, Tr::tr("observed"), finding.text}, Tone::Good);
        else if (finding.result == GatewayFinding::Result::Open)
            table.add({finding.subject, Tr::tr("undecided"), finding.text}, Tone::Warning);
        else
            table.add({finding.subject, Tr::tr("DOES NOT FIT"), finding.text}, Tone::Bad);
    }
    return table;
}

} // namespace pb::board
