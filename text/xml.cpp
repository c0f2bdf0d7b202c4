// SPDX-License-Identifier: GPL-3.0-or-later
#include "text/xml.h"

#include <QRegularExpression>
#include <algorithm>
#include <climits>

#include "text/encoding_choice.h"

namespace pb {

namespace {

/// Empty unless the declaration names an encoding that is no form of Unicode.
QByteArray declaredCodePage(QByteArrayView data) {
    static const QRegularExpression declaration(uR"(^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf|us-ascii)([\w.-]+))"_s,
                                                QRegularExpression::CaseInsensitiveOption);
    return declaration.match(QString::fromLatin1(data.first(std::min<qsizetype>(data.size(), 200))))
        .captured(1)
        .toLatin1();
}

} // namespace

XmlReader::XmlReader(QByteArrayView data, QString fileName) : m_fileName(std::move(fileName)) {
    const QByteArray declared = declaredCodePage(data);
    const EncodingGuess guess = guessEncoding(data);
    const bool isUnicode = guess.encoding == Encoding::Utf8 && data.isValidUtf8();
    if (isUnicode) {
        m_utf8 = data.toByteArray();
    } else if (!declared.isEmpty() && chosenEncoding(data) == Encoding::Auto) {
        const auto text = decodeDeclared(data, declared);
        if (!text)
            throw Error({Severity::Error,
                         Tr::tr("The declared encoding \"%1\" is unknown. Save the file as UTF-8.",
                                QString::fromLatin1(declared)),
                         {m_fileName, 1}});
        m_utf8 = text->toUtf8();
    } else {
        m_utf8 = decodeText(data, guess.encoding).toUtf8();
        m_doubts = guess.doubts(m_fileName);
    }
    const auto result =
        m_document.load_buffer(m_utf8.constData(), m_utf8.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result)
        throw Error({Severity::Error,
                     Tr::tr("The XML is damaged or cut off (%1).", QString::fromLatin1(result.description())),
                     placeAt(result.offset)});
}

Place XmlReader::placeAt(ptrdiff_t offset) const {
    const auto* end = m_utf8.begin() + std::clamp<ptrdiff_t>(offset, 0, m_utf8.size());
    return {m_fileName, 1 + int(std::count(m_utf8.begin(), end, '\n'))};
}

void XmlReader::fail(pugi::xml_node node, const QString& message) const {
    throw Error({Severity::Error, message, placeOf(node)});
}

void XmlReader::at(pugi::xml_node node, const std::function<void()>& action) const {
    try {
        action();
    } catch (const Error& error) {
        fail(node, error.message());
    }
}

pugi::xml_node XmlReader::versionedRoot(const char* name, int newestVersion) const {
    if (std::string_view(root().name()) != name)
        fail(root(), Tr::tr("This is another kind of file: it starts with <%1> instead of <%2>.",
                            QString::fromUtf8(root().name()), QString::fromUtf8(name)));
    if (const qint64 version = integer(root(), "version", 1, INT_MAX); version > newestVersion)
        fail(root(),
             Tr::tr("The file has format version %1, and this program reads up to %2. Open it with a newer release.",
                    version, newestVersion));
    return root();
}

void XmlReader::read(pugi::xml_node node, const Fields& fields, const QStringList& others) const {
    at(node, [&] {
        for (const pugi::xml_attribute entry : node.attributes()) {
            const QString key = QString::fromUtf8(entry.name());
            if (node.attribute(entry.name()) != entry)
                throw Error(Tr::tr("\"%1\" is given twice.", key));
            if (!others.contains(key))
                setField(fields, key, QString::fromUtf8(entry.value()));
        }
    });
}

void XmlReader::allowChildren(pugi::xml_node node, const QStringList& names) const {
    for (const pugi::xml_node child : node.children())
        if (const QString name = QString::fromUtf8(child.name());
            child.type() == pugi::node_element && !names.contains(name))
            fail(child, Tr::tr("<%1> does not belong here.", name));
}

QString XmlReader::required(pugi::xml_node node, const char* name) const {
    if (!node.attribute(name))
        fail(node, Tr::tr("<%1> lacks \"%2\".", QString::fromUtf8(node.name()), QString::fromUtf8(name)));
    return attribute(node, name);
}

qint64 XmlReader::integer(pugi::xml_node node, const char* name, qint64 min, qint64 max) const {
    const QString text = required(node, name);
    qint64 value = 0;
    at(node, [&] { value = parseRanged(QString::fromUtf8(name), text, min, max); });
    return value;
}

QString attribute(pugi::xml_node node, const char* name) {
    return QString::fromUtf8(node.attribute(name).value());
}

QString textOf(pugi::xml_node node) {
    QByteArray text;
    for (const pugi::xml_node child : node.children())
        text += child.value();
    return QString::fromUtf8(text);
}

pugi::xml_node addVersionedRoot(pugi::xml_document& document, const char* name, int version) {
    pugi::xml_node root = document.append_child(name);
    root.append_attribute("version") = version;
    return root;
}

void setAttribute(pugi::xml_node node, const char* name, const QString& value) {
    node.append_attribute(name) = withoutControls(value).toUtf8().constData();
}

void writeFields(pugi::xml_node node, const Fields& fields) {
    for (const Field& field : fields)
        setAttribute(node, field.key.toUtf8().constData(), field.get());
}

QByteArray toXmlText(const pugi::xml_document& document) {
    struct Collector : pugi::xml_writer {
        QByteArray text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

        void write(const void* data, size_t size) override {
            text.append(static_cast<const char*>(data), qsizetype(size));
        }
    } collector;

    document.save(collector, "  ", pugi::format_default | pugi::format_no_declaration, pugi::encoding_utf8);
    return collector.text;
}

} // namespace pb
