// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/layout.h"

namespace pb::views {

/// A tinted card with a headline, a few lines, and perhaps some links.
class Notice : public QWidget {
public:
    explicit Notice(const QString& accessibleName, Widgets links = {});

    /// Hides the card while there is no headline.
    void say(Tone tone, const QString& headline, const QString& text = {});

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Plain;
    QLabel* m_headline = heading({}, 1.08);
    QLabel* m_text = note();
};

} // namespace pb::views
