// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/station/request_history.h"

#include <QTime>

namespace pb::views {

RequestHistory::RequestHistory(const QString& emptyText) : TableView(Tr::tr("History"), emptyText) {
    wrapText();
    setTable({{}, {Tr::tr("Time"), Tr::tr("Request"), Tr::tr("Result")}});
}

void RequestHistory::add(const QString& request, const QString& result, Tone tone) {
    constexpr size_t mostRows = 200;
    appendRows({{{QTime::currentTime().toString(), request, result}, tone}}, mostRows);
    resizeRowsToContents();
    scrollToBottom();
}

} // namespace pb::views
