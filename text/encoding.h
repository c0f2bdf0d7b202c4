// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "outcome/problem.h"

#include <optional>

namespace pb {

/// Preferences hold these numbers, so new ones go to the end.
enum class Encoding { Auto, Utf8, Utf16, Windows1252, Gbk, Windows1250, Windows1251, Big5, ShiftJis, Windows949 };

/// The names of all but Auto, in their order. In lower case they are the keys on the command line.
const QStringList& encodingNames();

struct EncodingGuess {
    Encoding encoding = Encoding::Utf8; ///< Never Auto.
    bool isSure = true;

    /// A warning that names the guess and how to overrule it, unless it is sure.
    Problems doubts(const QString& fileName) const;
};

/// A byte-order mark wins over `wanted`. Auto is the user's choice for this content, or else a guess from it.
EncodingGuess guessEncoding(QByteArrayView data, Encoding wanted = Encoding::Auto);
/// The text without its byte-order mark.
QString decodeText(QByteArrayView data, Encoding wanted = Encoding::Auto);
/// A name from an archive that does not state its encoding: UTF-8, GBK, code page 850 or Windows-1252.
QString decodeFileName(QByteArrayView name);
/// By a name as in an XML declaration. Empty if it is unknown here.
std::optional<QString> decodeDeclared(QByteArrayView data, const QByteArray& name);
QString decodeWindows1252(QByteArrayView data);
/// Drops what does not come back from XML: control characters other than tab and line feed, and byte order marks.
QString withoutControls(QString text);
/// With a blank for whatever could start a line, move a terminal's cursor or reverse the text after it.
QString oneLine(QString text);
/// The same, but line feeds and tabs stay.
QString printable(QString text);

} // namespace pb
