// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/parts/flow.h"

#include <QLayout>

namespace pb::views {

namespace {

class FlowLayout : public QLayout {
public:
    explicit FlowLayout(QWidget* parent) : QLayout(parent) { setContentsMargins({}); }

    void addItem(QLayoutItem* item) override { m_items.emplace_back(item); }

    int count() const override { return int(m_items.size()); }

    QLayoutItem* itemAt(int index) const override { return index < count() ? m_items[index].get() : nullptr; }

    QLayoutItem* takeAt(int index) override {
        if (index >= count())
            return nullptr;
        QLayoutItem* item = m_items[index].release();
        m_items.erase(m_items.begin() + index);
        return item;
    }

    Qt::Orientations expandingDirections() const override { return {}; }

    bool hasHeightForWidth() const override { return true; }

    int heightForWidth(int width) const override { return boundsOf(placesIn(width)).height(); }

    QSize sizeHint() const override { return boundsOf(placesIn(QWIDGETSIZE_MAX)); }

    QSize minimumSize() const override { return {boundsOf(placesIn(0)).width(), sizeHint().height()}; }

    void setGeometry(const QRect& rect) override {
        QLayout::setGeometry(rect);
        const std::vector<QRect> places = placesIn(rect.width());
        for (size_t i = 0; i < places.size(); ++i)
            m_items[i]->setGeometry(places[i].translated(rect.topLeft()));
    }

private:
    static QSize boundsOf(const std::vector<QRect>& places) {
        QRect bounds;
        for (const QRect& place : places)
            bounds |= place;
        return bounds.size();
    }

    std::vector<QRect> placesIn(int width) const {
        int lineHeight = 0;
        for (const auto& item : m_items)
            lineHeight = std::max(lineHeight, item->sizeHint().height());
        std::vector<QRect> places;
        QPoint next;
        for (const auto& item : m_items) {
            const int itemWidth = item->sizeHint().width();
            if (next.x() > 0 && next.x() + itemWidth > width)
                next = {0, next.y() + lineHeight + spacing::tight};
            places.emplace_back(next, QSize(itemWidth, lineHeight));
            next.rx() += item->isEmpty() ? 0 : itemWidth + spacing::normal;
        }
        return places;
    }

    std::vector<std::unique_ptr<QLayoutItem>> m_items;
};

} // namespace

QWidget* flow(Widgets widgets) {
    auto* holder = new QWidget;
    auto* layout = new FlowLayout(holder);
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return holder;
}

} // namespace pb::views
