// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/state/loop_progress.h"

#include <QFileInfo>

namespace pb::views {

namespace {

QString untitledChecksFolder() {
    return u"loop-checks"_s;
}

} // namespace

LoopProgress::LoopProgress(Document& document) : m_document(document) {
    connect(&document, &Document::replaced, this, [this] {
        m_check = {};
        m_path.clear();
    });
    connect(&document, &Document::changed, this, &LoopProgress::followProject);
    followProject();
}

void LoopProgress::followProject() {
    const QString digest = QString::fromLatin1(m_document.configuration()->digest.left(8).toHex());
    const QString path = m_document.path().isEmpty()
                             ? userFolderPath(untitledChecksFolder()) + u'/' + digest + u".pbloop"_s
                             : project::loopCheckPath(m_document.path());
    if (path == std::exchange(m_path, path))
        return;
    try {
        if (!m_check.isEmpty() && !QFileInfo::exists(path))
            update([earlier = m_check](project::LoopCheck& check) { check = earlier; });
        reload();
    } catch (const Error& error) {
        m_failure = error.message();
    }
}

void LoopProgress::reload() {
    m_failure.clear();
    try {
        m_check = project::LoopCheck::load(m_path);
    } catch (const Error& error) {
        m_check = {};
        m_failure = error.message();
    }
}

void LoopProgress::update(const std::function<void(project::LoopCheck&)>& change) {
    if (m_document.path().isEmpty())
        userFolder(untitledChecksFolder());
    m_check = project::LoopCheck::update(m_path, change);
}

} // namespace pb::views
