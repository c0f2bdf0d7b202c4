// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/field.h"

namespace pb::profinet {

/// The ASCII letters and digits of `text`, other runs replaced by `joiner`.
QString asciiWords(const QString& text, const QString& joiner, const QString& fallback);
/// Whether all its letters are ASCII, so that asciiWords() loses no word.
bool isSpeltInAscii(const QString& text);
bool hasChinese(const QString& text);
/// `name` as part of a C macro. Empty if ASCII cannot spell all of it.
QString cSpelling(const QString& name);
/// Whether cSpelling() drops nothing that could tell two names apart, as it does with "T+" and "T-".
bool isSpeltInFull(const QString& name);

/// A C name that merely spells the name is emptied when the name gets another spelling, and so follows it.
Field nameField(const QString& label, QString& name, QString& cName);
Field cNameField(QString& cName);
Field chineseNameField(QString& name);

} // namespace pb::profinet
