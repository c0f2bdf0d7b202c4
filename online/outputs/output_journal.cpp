// SPDX-License-Identifier: GPL-3.0-or-later
#include "online/outputs/output_journal.h"

#include <set>

namespace pb::online {
namespace {

using ChangedByte = OutputChange::Byte;

bool sharesBits(const OutputChange& a, const OutputChange& b) {
    return std::ranges::any_of(a.bytes, [&](const ChangedByte& ofA) {
        return std::ranges::any_of(
            b.bytes, [&](const ChangedByte& ofB) { return ofA.offset == ofB.offset && (ofA.mask & ofB.mask) != 0; });
    });
}

bool isOfSameBits(const OutputChange& a, const OutputChange& b) {
    const auto place = [](const ChangedByte& byte) { return std::pair(byte.offset, byte.mask); };
    return std::ranges::equal(a.bytes, b.bytes, {}, place, place);
}

/// Whether `next` found what `last` had left.
bool continues(const OutputChange& next, const OutputChange& last) {
    return next.run.mayBe(last.run) &&
           std::ranges::equal(next.bytes, last.bytes, {}, &ChangedByte::before, &ChangedByte::written);
}

} // namespace

QString OutputChange::label() const {
    return Tr::tr("Station %1: %2", int(station), what);
}

bool OutputChange::wroteOnlyZeros() const {
    return std::ranges::all_of(bytes, [](const Byte& byte) { return byte.written == 0; });
}

OutputChange OutputChange::reversed() const {
    OutputChange reverse = *this;
    reverse.what = whatBefore.isEmpty() ? Tr::tr("back to the value from before \"%1\"", what) : whatBefore;
    reverse.wasReadBack = true;
    for (Byte& byte : reverse.bytes)
        std::swap(byte.before, byte.written);
    return reverse;
}

void OutputJournal::add(OutputChange change) {
    const auto last = std::find_if(m_changes.rbegin(), m_changes.rend(),
                                   [&](const OutputChange& earlier) { return sharesBits(earlier, change); });
    // A write that may not have arrived must not hide the one before it.
    const bool replacesLast = change.wasReadBack && last != m_changes.rend() && isOfSameBits(*last, change);
    if (replacesLast) {
        if (continues(change, *last)) {
            change.run = last->run;
            for (size_t i = 0; i < change.bytes.size(); ++i)
                change.bytes[i].before = last->bytes[i].before;
        }
        m_changes.erase(std::prev(last.base()));
    }

    const bool changesAnything =
        std::ranges::any_of(change.bytes, [](const ChangedByte& byte) { return byte.before != byte.written; });
    if (changesAnything)
        m_changes.push_back(std::move(change));
    if (m_changes.size() > mostChanges)
        m_changes.erase(m_changes.begin());
}

std::vector<StationAddress> OutputJournal::stations() const {
    std::set<StationAddress> found;
    for (const OutputChange& change : m_changes)
        found.insert(change.station);
    return {found.begin(), found.end()};
}

} // namespace pb::online
