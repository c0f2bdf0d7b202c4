// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace pb::views {

/// A value that is mostly one list, which partsOf() hands out.
template <class Value>
concept HasParts = requires(Value& value) {
    partsOf(value);
};

/// A value whose parts have an identity that == passes over has an overload of its own.
template <class Value>
bool isIdentical(const Value& a, const Value& b) {
    return a == b;
}

/// What tells two states of a value apart. swap() turns either state into the other.
template <class Value>
class Delta {
public:
    Delta(const Value& /*present*/, Value other) : m_other(std::move(other)) {}

    void swap(Value& value) { std::swap(value, m_other); }

private:
    Value m_other;
};

/// Keeps only the parts that differ, so its size follows the edit and not the value.
template <HasParts Value>
class Delta<Value> {
public:
    Delta(const Value& present, Value other) : m_shell(std::move(other)) {
        const Parts& now = partsOf(present);
        Parts then = std::exchange(partsOf(m_shell), Parts());
        const auto isSame = [](const Part& a, const Part& b) { return isIdentical(a, b); };
        if (now.size() == then.size()) {
            for (size_t i = 0; i < now.size(); ++i)
                if (!isSame(now[i], then[i]))
                    m_changed.emplace_back(i, Delta<Part>(now[i], std::move(then[i])));
            return;
        }
        const auto [nowFirst, thenFirst] = std::ranges::mismatch(now, then, isSame);
        const auto thenLast = std::mismatch(now.rbegin(), std::make_reverse_iterator(nowFirst), then.rbegin(),
                                            std::make_reverse_iterator(thenFirst), isSame)
                                  .second.base();
        m_sameAtStart = thenFirst - then.begin();
        m_sameAtEnd = then.end() - thenLast;
        m_middle.emplace(std::make_move_iterator(thenFirst), std::make_move_iterator(thenLast));
    }

    void swap(Value& value) {
        std::swap(value, m_shell);
        Parts& parts = partsOf(value);
        parts.swap(partsOf(m_shell));
        for (auto& [index, delta] : m_changed)
            delta.swap(parts[index]);
        if (!m_middle)
            return;
        Parts removed(std::make_move_iterator(parts.begin() + m_sameAtStart),
                      std::make_move_iterator(parts.end() - m_sameAtEnd));
        const auto gap = parts.erase(parts.begin() + m_sameAtStart, parts.end() - m_sameAtEnd);
        parts.insert(gap, std::make_move_iterator(m_middle->begin()), std::make_move_iterator(m_middle->end()));
        m_middle = std::move(removed);
    }

private:
    using Parts = std::remove_reference_t<decltype(partsOf(std::declval<Value&>()))>;
    using Part = typename Parts::value_type;

    Value m_shell; ///< The other state without its parts.
    std::vector<std::pair<size_t, Delta<Part>>> m_changed;
    std::optional<Parts> m_middle; ///< If the lists differ in length: the other's parts between the equal ends.
    ptrdiff_t m_sameAtStart = 0, m_sameAtEnd = 0;
};

} // namespace pb::views
