// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "transport/register_link.h"

namespace pb::online {

/// Gives a link a job for as long as it lives.
class JobScope {
public:
    JobScope(transport::RegisterLink& link, Job job) : m_link(link), m_earlier(link.job()) {
        link.setJob(std::move(job));
    }

    JobScope(const JobScope&) = delete;
    JobScope& operator=(const JobScope&) = delete;

    ~JobScope() { m_link.setJob(m_earlier); }

private:
    transport::RegisterLink& m_link;
    Job m_earlier;
};

} // namespace pb::online
