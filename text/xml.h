// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

#include <pugixml.hpp>

namespace pb {

/// A parsed XML file whose errors name file and line. All failures are thrown as Error.
class XmlReader {
public:
    /// Obeys the declared encoding, unless the file was plainly saved again as Unicode or the user chose another.
    XmlReader(QByteArrayView data, QString fileName);

    /// A warning if the encoding had to be guessed.
    const Problems& doubts() const { return m_doubts; }

    pugi::xml_node root() const { return m_document.document_element(); }

    /// The root of one of our own formats. Refuses another root element and any version above `newestVersion`.
    pugi::xml_node versionedRoot(const char* name, int newestVersion) const;

    /// Sets fields from the node's attributes. An attribute that is neither a field nor in `others` is an error,
    /// since saving the file again would lose it.
    void read(pugi::xml_node node, const Fields& fields, const QStringList& others = {}) const;
    /// Refuses child elements with other names.
    void allowChildren(pugi::xml_node node, const QStringList& names) const;
    QString required(pugi::xml_node node, const char* name) const;
    qint64 integer(pugi::xml_node node, const char* name, qint64 min, qint64 max) const;

    /// Runs `action`, and adds the node's place to an Error that it throws.
    void at(pugi::xml_node node, const std::function<void()>& action) const;

    Place placeOf(pugi::xml_node node) const { return placeAt(node.offset_debug()); }

    [[noreturn]] void fail(pugi::xml_node node, const QString& message) const;

private:
    Place placeAt(ptrdiff_t offset) const;

    QString m_fileName;
    Problems m_doubts;
    QByteArray m_utf8;
    pugi::xml_document m_document;
};

QString attribute(pugi::xml_node node, const char* name);
/// All text and CDATA directly inside the node.
QString textOf(pugi::xml_node node);

/// Starts one of our own formats.
pugi::xml_node addVersionedRoot(pugi::xml_document& document, const char* name, int version);
void setAttribute(pugi::xml_node node, const char* name, const QString& value);
void writeFields(pugi::xml_node node, const Fields& fields);
/// Indented UTF-8 with a declaration.
QByteArray toXmlText(const pugi::xml_document& document);

} // namespace pb
