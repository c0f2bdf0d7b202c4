// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/views/driver.h"

#include "app/pbstudio/application.h"

#include "simulator/control.h"
#include "views/channels/channel_model.h"
#include "views/parts/preferences.h"

#include <QAbstractSpinBox>
#include <QCoreApplication>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QFile>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QTest>

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("PBSTUDIO_SCREENSHOTS"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const pb::test::PrivateHome home;
    testing::InitGoogleTest(&argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const pb::app::Application application(argc, argv);
    QApplication::setQuitOnLastWindowClosed(false);
    if (qEnvironmentVariableIsSet("QT_QPA_FONTDIR")) // With a bare folder of fonts, Qt's default is any of them.
        QApplication::setFont(QFont(QStringLiteral("DejaVu Sans"), 9));
    pb::app::applyBrand();
    return RUN_ALL_TESTS();
}

namespace pb::test {
namespace {

void collectRows(const QAbstractItemModel& model, const QModelIndex& parent,
                 std::vector<std::pair<QModelIndex, QString>>& rows) {
    for (int r = 0; r < model.rowCount(parent); ++r) {
        QStringList cells;
        for (int c = 0; c < model.columnCount(parent); ++c)
            cells << model.index(r, c, parent).data().toString();
        rows.emplace_back(model.index(r, 0, parent), cells.join(u'|'));
        collectRows(model, model.index(r, 0, parent), rows);
    }
}

/// Docks behind a tab count as visible for Qt, but lie outside the window.
bool isOnScreen(const QWidget* widget) {
    return widget->isVisible() && widget->mapTo(widget->window(), QPoint()).x() > -50;
}

} // namespace

QString modulesOf(const project::Slave& slave) {
    QStringList names;
    for (int position = 0; position < std::ssize(slave.slots); ++position)
        names << slave.moduleAt(position).name;
    return names.join(u", ");
}

Window::Window() {
    views::Preferences().clear();
    m_studio.emplace(u"en"_s).window().resize(1366, 740);
    waitFor([&] { return !m_studio->workbench().catalog.catalog()->empty(); });
}

Window::~Window() {
    m_studio.reset();
    for (QWidget* other : QApplication::topLevelWidgets())
        if (other->testAttribute(Qt::WA_DeleteOnClose))
            other->deleteLater();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void Window::waitFor(const std::function<bool()>& condition) {
    if (QTest::qWaitFor(condition, 30000))
        return;
    const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
    throw Error(u"The window never reached the awaited state. "_s + (box ? box->text() : QString()));
}

QWidget* Window::front() {
    if (QWidget* dialog = QApplication::activeModalWidget())
        return dialog;
    for (QWidget* other : QApplication::topLevelWidgets())
        if (!m_worksBehindDialog && other->isVisible() && other->testAttribute(Qt::WA_DeleteOnClose))
            return other;
    return &m_studio->window();
}

QWidget* Window::findWidget(const QString& name, const QMetaObject& type) {
    QWidget* found = nullptr;
    const QString error = errorOf([&] {
        waitFor([&] {
            for (QWidget* widget : front()->findChildren<QWidget*>())
                if (const auto* button = qobject_cast<QAbstractButton*>(widget);
                    type.cast(widget) && isOnScreen(widget) && widget->isEnabled() &&
                    (widget->objectName() == name || widget->accessibleName() == name ||
                     (button && button->text().remove(u'&') == name)))
                    found = widget;
            return found != nullptr;
        });
    });
    if (!found)
        throw Error(name + u": "_s + error);
    return found;
}

void Window::click(const QString& text) {
    ++m_actions;
    auto* button = find<QAbstractButton>(text);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

void Window::command(const QString& text) {
    ++m_actions;
    for (QAction* action : front()->findChildren<QAction*>())
        if (!action->isCheckable() || action->actionGroup())
            if ((action->text() == text || action->iconText() == text) && action->isEnabled() && !action->menu()) {
                action->trigger();
                QCoreApplication::processEvents();
                return;
            }
    throw Error(u"No command "_s + text);
}

void Window::showTab(const QString& text) {
    for (QTabBar* bar : front()->findChildren<QTabBar*>())
        for (int i = 0; i < bar->count(); ++i)
            if (isOnScreen(bar) && bar->isTabVisible(i) && bar->tabText(i) == text) {
                m_actions += bar->currentIndex() == i ? 0 : 1;
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(i).center());
                QCoreApplication::processEvents();
                return;
            }
    command(text);
}

void Window::showStation(const QString& station, const QString& page) {
    select(Tr::tr("Project tree"), station);
    showTab(page);
}

void Window::press(const QString& widget, Qt::Key key, Qt::KeyboardModifiers modifiers) {
    ++m_actions;
    QTest::keyClick(find(widget), key, modifiers);
}

void Window::clickCell(const QString& view, const QString& rowText, int column) {
    ++m_actions;
    auto* table = find<QAbstractItemView>(view);
    const QModelIndex cell = rowWith(view, rowText).siblingAtColumn(column);
    table->scrollTo(cell);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(cell).center());
}

void Window::typeInRow(const QString& view, const QString& text) {
    ++m_actions;
    auto* table = find<QAbstractItemView>(view);
    for (const QChar key : text) {
        QWidget* editor = table->indexWidget(table->currentIndex());
        QTest::keyClicks(editor ? editor : table, key);
    }
    QWidget* editor = table->indexWidget(table->currentIndex());
    if (!editor)
        throw Error(u"The cell cannot be edited."_s);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void Window::drop(QWidget* target, const QMimeData& data, QPoint at) {
    ++m_actions;
#if QT_VERSION >= QT_VERSION_CHECK(6, 12, 0)
    QDragEnterEvent enter(QPointF(at), Qt::CopyAction, &data, Qt::LeftButton, {});
#else
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, {});
#endif
    QApplication::sendEvent(target, &enter);
    QDropEvent dropped(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(target, &dropped);
}

int Window::actionsOf(const std::function<void()>& task) {
    const int before = m_actions;
    task();
    return m_actions - before;
}

bool Window::isShown(const QString& name) {
    QCoreApplication::processEvents();
    return std::ranges::any_of(front()->findChildren<QWidget*>(), [&](const QWidget* widget) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const bool hasName = widget->accessibleName() == name || (button && button->text() == name);
        return hasName && isOnScreen(widget);
    });
}

QString Window::savedText(const QString& name) {
    waitFor([&] { return QFile::exists(m_folder.filePath(name)); });
    return QString::fromUtf8(readFile(m_folder.filePath(name), 64 * mebibyte));
}

void Window::simulate(const project::Project& project) {
    document().open(project);
    command(Tr::tr("Simulate this project"));
    waitFor([&] { return session().isLive() && !session().isBusy() && allRunning(*session().snapshot()); });
}

Bytes Window::terminals(int address) {
    return session().simulator()->with(
        [=](simulator::BoardModel& board) { return stationAt(board.plant(), address)->outputs(); });
}

void Window::type(const QString& name, const QString& text) {
    ++m_actions;
    QWidget* editor = find(name);
    if (auto* box = qobject_cast<QComboBox*>(editor); box && !box->isEditable()) {
        box->setCurrentIndex(box->findText(text, Qt::MatchContains));
        Q_EMIT box->activated(box->currentIndex());
        return;
    }
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
}

void Window::choosePath(const QString& path) {
    ++m_actions;
    waitFor([&] { return qobject_cast<QFileDialog*>(front()); });
    auto* dialog = static_cast<QDialog*>(front());
    dialog->findChild<QLineEdit*>(u"fileNameEdit"_s)->setText(path);
    dialog->accept();
}

QString Window::answer(const QString& button) {
    const auto isQuestion = [&] {
        const auto hasText = [&](const QPushButton* each) { return each->text().remove(u'&') == button; };
        const QWidget* dialog = QApplication::activeModalWidget();
        return dialog && !dialog->inherits("QProgressDialog") &&
               (dialog->inherits("QMessageBox") || std::ranges::any_of(dialog->findChildren<QPushButton*>(), hasText));
    };
    waitFor(isQuestion);
    const auto* box = qobject_cast<QMessageBox*>(front());
    QString text = box ? box->text() : textOf(front());
    click(button);
    return text;
}

QString Window::textOf(const QWidget* part) {
    QStringList lines;
    for (const QLabel* label : part->findChildren<QLabel*>())
        if (label->isVisible())
            lines << label->text();
    std::vector<std::pair<QModelIndex, QString>> rows;
    for (const QTableView* table : part->findChildren<QTableView*>())
        collectRows(*table->model(), {}, rows);
    for (const auto& entry : rows)
        lines << entry.second;
    return lines.join(u'\n');
}

void Window::waitForWords(const QString& name, const QString& text) {
    QString shown;
    const QString error = errorOf([&] {
        waitFor([&] {
            const QWidget* widget = find(name);
            shown = widget->accessibleDescription() + widget->property("text").toString();
            return shown.contains(text);
        });
    });
    if (!error.isEmpty())
        throw Error(error + u' ' + text + u" is not in: "_s + shown);
}

void Window::waitForStatus(int address, const QString& word) {
    waitFor([&] {
        return std::ranges::any_of(m_studio->workbench().plant.stations(), [&](const views::StationState& state) {
            return state.address == address && views::withSymbol(state.tone, state.word).contains(word);
        });
    });
}

void Window::downloadAsAsked() {
    command(Tr::tr("Compile and download"));
    answer(session().snapshot() && session().snapshot()->master.exchangesData() ? Tr::tr("Stop plant and download")
                                                                                : Tr::tr("Download"));
}

QString Window::contents(const QString& view) {
    std::vector<std::pair<QModelIndex, QString>> rows;
    collectRows(*find<QAbstractItemView>(view)->model(), {}, rows);
    QString text;
    for (const auto& entry : rows)
        text += entry.second + u'\n';
    return text;
}

QModelIndex Window::rowWith(const QString& view, const QString& text) {
    waitForText(view, text);
    std::vector<std::pair<QModelIndex, QString>> rows;
    collectRows(*find<QAbstractItemView>(view)->model(), {}, rows);
    return std::ranges::find_if(rows, [&](const auto& entry) { return entry.second.contains(text); })->first;
}

void Window::waitForText(const QString& view, const QString& text) {
    if (const QString error = errorOf([&] { waitFor([&] { return contents(view).contains(text); }); });
        !error.isEmpty())
        throw Error(error + u' ' + text + u" is not in:\n"_s + contents(view));
}

void Window::select(const QString& view, const QString& text) {
    ++m_actions;
    auto* list = find<QAbstractItemView>(view);
    QModelIndex index = rowWith(view, text);
    if (const auto* table = qobject_cast<QTableView*>(list); table && table->isColumnHidden(0))
        index = index.siblingAtColumn(views::ChannelModel::NameColumn);
    list->scrollTo(index);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(index).center());
}

void Window::activate(const QString& view, const QString& text) {
    select(view, text);
    QTest::keyClick(find<QAbstractItemView>(view), Qt::Key_Return);
}

void Window::editCell(const QString& view, const QString& rowText, int column, const QString& text) {
    auto* table = find<QAbstractItemView>(view);
    const QModelIndex cell = rowWith(view, rowText).siblingAtColumn(column);
    table->setCurrentIndex(cell);
    m_actions += 2;
    QTest::keyClick(table, Qt::Key_F2);
    QWidget* editor = table->indexWidget(cell);
    if (!editor)
        throw Error(u"The cell cannot be edited."_s);
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void Window::nameProject(const QString& name) {
    waitFor([&] { return document().isOpen(); });
    showTab(u"Master"_s);
    type(u"Project name"_s, name);
}

void Window::openDemo() {
    click(Tr::tr("Open the demo plant"));
    waitFor([&] { return session().isLive() && !session().isBusy() && allRunning(*session().snapshot()); });
}

void Window::connectTo(int port, bool readOnly) {
    command(u"Connect…"_s);
    click(u"A gateway over Modbus/TCP"_s);
    type(u"host"_s, u"127.0.0.1"_s);
    type(u"port"_s, QString::number(port));
    if (readOnly)
        click(u"read-only"_s);
    click(u"Connect"_s);
}

void Window::controlOwnSimulator(const QString& command) {
    session().simulator()->with([&](simulator::BoardModel& board) { control(board, command); });
}

} // namespace pb::test
