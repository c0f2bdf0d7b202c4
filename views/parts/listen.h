// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QObject>

#include <concepts>
#include <functional>

/// Qt does not let an exception pass through a signal or its event loop. These show it to the user before it gets
/// there.
namespace pb::views {

/// For a catch block. A failure that repeats, as one in each poll would, is shown only once at a time.
void showCaught();

template <class Slot>
class GuardedSlot {
public:
    explicit GuardedSlot(Slot slot) : m_slot(std::move(slot)) {}

    /// The constraint lets Qt drop those of a signal's arguments that the slot does not take.
    template <class... Arguments>
    requires std::invocable<const Slot&, const Arguments&...>

    void operator()(const Arguments&... arguments) const {
        try {
            m_slot(arguments...);
        } catch (const std::exception&) {
            showCaught();
        }
    }

private:
    Slot m_slot;
};

/// In place of QObject::connect(). `slot` is a member of `context`, or anything else that can be called.
template <class Sender, class Signal, class Context, class Slot>
QMetaObject::Connection listen(const Sender* sender, Signal signal, Context* context, Slot slot,
                               Qt::ConnectionType type = Qt::AutoConnection) {
    if constexpr (std::is_member_function_pointer_v<Slot>)
        return listen(sender, signal, context, std::bind_front(slot, context), type);
    else
        return QObject::connect(sender, signal, context, GuardedSlot<Slot>(std::move(slot)), type);
}

} // namespace pb::views
