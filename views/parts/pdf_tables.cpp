// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/pdf_tables.h"

#include <QBuffer>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <QRgb>
#include <QTextOption>

namespace pb::views {

namespace {

class PdfPages {
public:
    PdfPages(QPdfWriter& writer, QString title) : m_writer(writer), m_painter(&writer), m_title(std::move(title)) {
        m_plain.setPointSize(8);
        m_bold = m_plain;
        m_bold.setBold(true);
        m_heading = m_bold;
        m_heading.setPointSize(12);
        drawFooter();
    }

    void add(const Table& table, const Job& job) {
        const std::vector<int> widths = columnWidths(table);
        const int headHeight = titleHeight + rowHeight(table.columns, widths, m_bold);
        const int tallestRow = bottom() - headHeight;
        bool needsHead = true;
        for (const Row& row : table.rows) {
            job.check();
            const int height = rowHeight(row.cells, widths, m_plain);
            for (int done = 0; done < height; done += tallestRow) {
                const int part = std::min(height - done, tallestRow);
                if (m_y + (needsHead ? headHeight : 0) + part > bottom()) {
                    turnPage();
                    needsHead = true;
                }
                if (std::exchange(needsHead, false))
                    drawHead(table, widths);
                drawRow(row.cells, widths, m_plain, backgroundOf(row.tone), part, done);
            }
        }
    }

private:
    static constexpr int padding = 8, titleHeight = 110, footerHeight = 60; ///< In dots, at 300 to the inch.

    static QColor backgroundOf(Tone tone) { return QColor(toneBackground(tone)); }

    int bottom() const { return m_writer.height() - footerHeight; }

    /// A word that is wider than its column must wrap too.
    static QTextOption wrapping() {
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        return option;
    }

    /// Narrow columns get what they need, and wide ones share the rest.
    std::vector<int> columnWidths(const Table& table) const {
        const QFontMetrics plain(m_plain, &m_writer), bold(m_bold, &m_writer);
        std::vector<int> widths;
        for (qsizetype column = 0; column < table.columns.size(); ++column) {
            int widest = bold.horizontalAdvance(table.columns[column]);
            for (const Row& row : table.rows)
                widest = std::max(widest, plain.horizontalAdvance(row.cells.value(column)));
            widths.push_back(widest + 3 * padding);
        }
        std::vector<int*> narrowFirst;
        narrowFirst.reserve(widths.size());
        for (int& width : widths)
            narrowFirst.push_back(&width);
        std::ranges::sort(narrowFirst, {}, [](const int* width) { return *width; });
        int room = m_writer.width() - 2;
        for (size_t i = 0; i < narrowFirst.size(); ++i) {
            *narrowFirst[i] = std::min(*narrowFirst[i], room / int(narrowFirst.size() - i));
            room -= *narrowFirst[i];
        }
        for (int& width : widths)
            width += room / int(widths.size());
        return widths;
    }

    int rowHeight(const QStringList& cells, const std::vector<int>& widths, const QFont& font) {
        m_painter.setFont(font);
        double height = m_painter.fontMetrics().height();
        for (size_t i = 0; i < widths.size(); ++i)
            height = std::max(height, m_painter
                                          .boundingRect(QRectF(0, 0, widths[i] - 2 * padding, 1e6),
                                                        cells.value(qsizetype(i)), wrapping())
                                          .height());
        return int(height) + 2 * padding;
    }

    void drawRow(const QStringList& cells, const std::vector<int>& widths, const QFont& font, const QColor& background,
                 int height, int skipped = 0) {
        m_painter.setFont(font);
        int x = 0;
        for (size_t i = 0; i < widths.size(); x += widths[i++]) {
            const QRect cell(x, m_y, widths[i], height);
            m_painter.setPen(QPen(Qt::gray, 2));
            m_painter.setBrush(background);
            m_painter.drawRect(cell);
            m_painter.setPen(Qt::black);
            m_painter.setClipRect(cell);
            m_painter.drawText(QRectF(cell.adjusted(padding, padding - skipped, -padding, 0)),
                               cells.value(qsizetype(i)), wrapping());
            m_painter.setClipping(false);
        }
        m_y += height;
    }

    void drawHead(const Table& table, const std::vector<int>& widths) {
        constexpr QRgb headBackground = 0xE8EDF2;
        m_painter.setFont(m_heading);
        m_painter.drawText(QRect(0, m_y, m_writer.width(), titleHeight - padding), Qt::AlignBottom, table.title);
        m_y += titleHeight;
        drawRow(table.columns, widths, m_bold, headBackground, rowHeight(table.columns, widths, m_bold));
    }

    void drawFooter() {
        m_painter.setFont(m_plain);
        m_painter.drawText(QRect(0, bottom(), m_writer.width(), footerHeight), Qt::AlignRight | Qt::AlignBottom,
                           Tr::tr("%1, page %2", m_title, ++m_page));
    }

    void turnPage() {
        m_writer.newPage();
        m_y = 0;
        drawFooter();
    }

    QPdfWriter& m_writer;
    QPainter m_painter;
    QString m_title;
    QFont m_plain, m_bold, m_heading;
    int m_y = 0, m_page = 0;
};

} // namespace

QByteArray pdfOf(const std::vector<Table>& tables, const Job& job) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(tables.front().title);
    writer.setResolution(300);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {12, 10, 12, 8}, QPageLayout::Millimeter});
    {
        PdfPages pages(writer, tables.front().title);
        for (const Table& table : tables)
            pages.add(table, job);
    }
    return buffer.data();
}

} // namespace pb::views
