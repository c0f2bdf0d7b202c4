// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/document_file.h"

#include "text/file_kind.h"
#include "text/xml.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QLockFile>

#include <set>

namespace pb {
namespace {

QByteArray digestOf(const QByteArray& content) {
    return QCryptographicHash::hash(content, QCryptographicHash::Sha256);
}

/// Each kind of thing in an XML file: comments, elements, their attributes and their text.
std::set<std::string> vocabularyOf(const QByteArray& content) {
    struct Collector : pugi::xml_tree_walker {
        std::set<std::string> words;

        bool for_each(pugi::xml_node& node) override {
            const std::string place = std::string(node.parent().name()) + '/' + node.name();
            const bool isText = node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
            words.insert(isText || node.type() == pugi::node_element ? place : "comment");
            for (const pugi::xml_attribute attribute : node.attributes())
                words.insert(place + '@' + attribute.name());
            return true;
        }
    } collector;

    QByteArray utf8 = decodeText(content).toUtf8();
    pugi::xml_document document;
    document.load_buffer_inplace(utf8.data(), utf8.size(),
                                 pugi::parse_default | pugi::parse_comments | pugi::parse_pi | pugi::parse_doctype,
                                 pugi::encoding_utf8);
    document.traverse(collector);
    return std::move(collector.words);
}

} // namespace

DocumentFile::Lock DocumentFile::tryLock() {
    if (Lock held = m_lock.lock())
        return held;
    auto file = std::make_shared<QLockFile>(m_path + u".lock"_s);
    const bool isLocked = file->tryLock();
    // Where no lock can be made at all, saving fails too and names the cause.
    if (!isLocked && file->error() == QLockFile::LockFailedError)
        return nullptr;
    m_lock = file;
    return file;
}

DocumentFile::Lock DocumentFile::lock(const Job& job) {
    Lock held = tryLock();
    const auto isOurs = [&] {
        if (!held)
            held = tryLock();
        return held != nullptr;
    };
    // Programs that only take turns are through before anyone wonders.
    if (held || job.waitUntil(1s, isOurs))
        return held;
    job.report(Tr::tr("Waiting for another program to unlock %1", m_path));
    if (!job.waitUntil(1min, isOurs))
        throw Error(Tr::tr("Another program keeps %1 locked. If none is running, remove %1.lock.", m_path));
    return held;
}

QByteArray DocumentFile::read() {
    QByteArray content = readFile(m_path, m_kind.maxBytes);
    m_digest = digestOf(content);
    return content;
}

QString DocumentFile::save(const QByteArray& content, Replace replace, const Job& job) {
    if (content.size() > m_kind.maxBytes)
        throw Error(Tr::tr("%1 is larger than the limit of %2 MB.", m_path, m_kind.maxBytes / mebibyte));
    const Lock held = lock(job);
    const QFileInfo file(m_path);
    const QByteArray old = file.isFile() && file.size() > 0 ? readFile(m_path, m_kind.maxBytes) : QByteArray();
    refuseOtherKind(m_path, QString::fromLatin1(m_kind.suffix));
    if (replace == Replace::IfUnchanged && !old.isEmpty() && digestOf(old) != m_digest)
        throw ChangedOnDisk(Tr::tr("%1 was changed by another program since it was opened here.", m_path));
    const QString backup = wouldLosePartOf(old) ? keepBackup(old) : QString();
    saveFile(m_path, content);
    m_digest = digestOf(content);
    if (backup.isEmpty())
        return {};
    return Tr::tr("The file held comments or other parts that saving does not keep. It stays as it was in %1.", backup);
}

bool DocumentFile::wouldLosePartOf(const QByteArray& old) const {
    if (suffixOfContent(old).isEmpty())
        return false;
    try {
        const QByteArray kept = m_kind.rewrite(old, m_path);
        return kept != old && !std::ranges::includes(vocabularyOf(kept), vocabularyOf(old));
    } catch (const Error&) {
        return true; // Damaged, or from a newer release.
    }
}

QString DocumentFile::keepBackup(const QByteArray& old) const {
    QString path = m_path + u".bak"_s;
    for (int number = 2; QFile::exists(path); ++number)
        path = m_path + u".%1.bak"_s.arg(number);
    saveFile(path, old);
    return path;
}

} // namespace pb
