// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QUndoStack>

#include <functional>

#include "views/parts/delta.h"

namespace pb::views {

/// A value whose every edit is an undo command.
template <class Value>
class History {
public:
    explicit History(std::function<void()> onChange) : m_onChange(std::move(onChange)) {}

    const Value& value() const { return m_value; }

    QUndoStack& stack() { return m_stack; }

    bool isModified() const { return !m_stack.isClean(); }

    /// `change` works on a copy, so nothing happens if it throws. Edits in a row with the same `mergeKey` are one step.
    void edit(const QString& text, const std::function<void(Value&)>& change, const QString& mergeKey = {}) {
        Value changed = m_value;
        change(changed);
        if (!isIdentical(changed, m_value))
            m_stack.push(new Command(*this, text, std::move(changed), mergeKey));
    }

    void reset(Value value) {
        m_value = std::move(value);
        m_stack.clear();
        m_onChange();
    }

private:
    /// Leads to whichever of the two states is not the current one.
    class Command : public QUndoCommand {
    public:
        Command(History& history, const QString& text, Value other, QString mergeKey)
            : QUndoCommand(text), m_history(history), m_delta(history.m_value, std::move(other)),
              m_mergeKey(std::move(mergeKey)) {}

        void undo() override { redo(); }

        void redo() override {
            m_delta.swap(m_history.m_value);
            m_history.m_onChange();
        }

        int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

        bool mergeWith(const QUndoCommand* next) override {
            if (static_cast<const Command*>(next)->m_mergeKey != m_mergeKey)
                return false;
            Value first = m_history.m_value;
            Delta<Value>(static_cast<const Command*>(next)->m_delta).swap(first);
            m_delta.swap(first);
            setObsolete(isIdentical(first, m_history.m_value));
            m_delta = Delta<Value>(m_history.m_value, std::move(first));
            return true;
        }

    private:
        History& m_history;
        Delta<Value> m_delta;
        QString m_mergeKey;
    };

    Value m_value;
    std::function<void()> m_onChange;
    QUndoStack m_stack;
};

} // namespace pb::views
