// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/notice.h"

#include <QBoxLayout>
#include <QPainter>

namespace pb::views {

Notice::Notice(const QString& accessibleName, Widgets links) {
    setAccessibleName(accessibleName);
    m_text->setAlignment(Qt::AlignTop);
    auto* lines = new QVBoxLayout(this);
    lines->setContentsMargins(spacing::wide, spacing::normal, spacing::normal, spacing::normal);
    lines->setSpacing(spacing::tight);
    lines->addWidget(m_headline);
    lines->addWidget(m_text, 1);
    auto* linkRow = new QHBoxLayout;
    for (QWidget* link : links)
        linkRow->addWidget(link);
    linkRow->addStretch();
    lines->addLayout(linkRow);
}

void Notice::say(Tone tone, const QString& headline, const QString& text) {
    if (tone != m_tone)
        update();
    m_tone = tone;
    setNote(m_headline, withSymbol(tone, headline), tone == Tone::Muted ? Tone::Plain : tone);
    setNote(m_text, text);
    setAccessibleDescription(headline + u'\n' + text);
    setToolTip(plainToolTip(accessibleDescription()));
    if (parentWidget() || headline.isEmpty())
        setHidden(headline.isEmpty());
}

void Notice::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(toneFill(m_tone));
    painter.drawRoundedRect(rect(), spacing::cornerRadius, spacing::cornerRadius);
    painter.fillRect(0, 0, spacing::tight, height(), toneColor(m_tone));
}

} // namespace pb::views
