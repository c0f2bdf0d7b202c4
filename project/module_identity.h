// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstdint>

namespace pb::project {

/// Unique while the program runs. It is never saved.
enum class ModuleId : uint64_t {};

/// Tells one module from an equal one, wherever an edit moves it, so that its loop-check results and its trends can
/// follow it. A new one has a new id, and a copy keeps the id.
class ModuleIdentity {
public:
    ModuleIdentity();

    ModuleId id() const { return m_id; }

    /// It is no part of a project's value: a project equals what its file gives back. See isIdentical().
    bool operator==(const ModuleIdentity&) const { return true; }

private:
    ModuleId m_id;
};

} // namespace pb::project
