// SPDX-License-Identifier: GPL-3.0-or-later
#include "project/module_identity.h"

#include <atomic>

namespace pb::project {
namespace {

ModuleId nextModuleId() {
    static std::atomic<uint64_t> last = 0;
    return ModuleId(++last);
}

} // namespace

ModuleIdentity::ModuleIdentity() : m_id(nextModuleId()) {}

} // namespace pb::project
