// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"
#include "views/state/file_actions.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMainWindow>
#include <QToolBar>

namespace pb::views {

/// A window that edits one small document, with new, open, save, undo and recovery. `Value` needs a toXml().
template <class Value>
class FileEditor : public QMainWindow, private EditedFile {
public:
    /// Throws Error. These files are small, so they are read at once.
    void openFile(const QString& path) {
        DocumentFile origin(file.kind(), path);
        const QByteArray content = origin.read();
        parse(content, path, origin)();
    }

protected:
    using Parser = Value (*)(QByteArrayView, const QString&);

    FileEditor(QString title, const DocumentKind& kind, Value fresh, Parser parser)
        : EditedFile(kind), m_title(std::move(title)), m_fresh(std::move(fresh)), m_parser(parser) {
        setAttribute(Qt::WA_DeleteOnClose);
        resize(1180, 660);
        m_bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        m_bar->setMovable(false);
        m_bar->toggleViewAction()->setVisible(false);
        m_bar->addActions(
            {makeAction(
                 this, Tr::tr("New"), [this] { whenSaved([this] { startAfresh(); }); }, QKeySequence::New, u"new"_s),
             makeAction(
                 this, Tr::tr("Open…"),
                 [this] {
                     whenSaved([this] {
                         chooseFile(this, m_title, fileFilter(m_title, u"*."_s + QLatin1StringView(file.kind().suffix)),
                                    [this](const QString& path) { openFile(path); });
                     });
                 },
                 QKeySequence::Open, u"open"_s),
             makeAction(
                 this, Tr::tr("Save"), [this] { saveDocument(this, *this, reloader()); }, QKeySequence::Save,
                 u"save"_s),
             makeAction(
                 this, Tr::tr("Save as…"), [this] { saveDocumentAs(this, *this); }, QKeySequence::SaveAs),
             makeAction(
                 this, Tr::tr("Undo"), [this] { m_history.stack().undo(); }, QKeySequence::Undo, u"undo"_s),
             makeAction(
                 this, Tr::tr("Redo"), [this] { m_history.stack().redo(); }, QKeySequence::Redo, u"redo"_s)});
        m_bar->addSeparator();
        listen(&m_history.stack(), &QUndoStack::cleanChanged, m_bar, [this](bool clean) { setWindowModified(!clean); });
        listen(&m_recovery, &Recovery::failed, this, [this](const QString& message) { showError(this, message); });
        QTimer::singleShot(0, this, [this] {
            offerRecovery(this, m_recovery, [this](const Handler& restore) { whenSaved(restore); });
        });
    }

    ~FileEditor() override { m_history.stack().disconnect(); }

    /// Shows value() everywhere but in the forms of formOn().
    virtual void refresh() = 0;

    const Value& value() const { return m_history.value(); }

    void edit(const std::function<void(Value&)>& change, const QString& mergeKey = {}) {
        m_history.edit({}, change, mergeKey);
    }

    /// Throws the Error of any input that a form refused, so that no file is made from an older value.
    void requireValidForms() const {
        for (const FieldForm* form : m_forms)
            form->requireValid();
    }

    void startAfresh() { replace(m_fresh, DocumentFile(file.kind())); }

    QToolBar* toolBar() const { return m_bar; }

    FieldForm* formOn(const std::function<Fields(Value&)>& pick) {
        const auto read = [this, pick] {
            Value copy = value();
            return frozen(pick(copy));
        };
        const auto write = [this, pick, form = m_forms.size()](const QString& key, const QString& text) {
            edit([&](Value& changed) { setField(pick(changed), key, text); }, QString::number(form) + key);
        };
        return m_forms.emplace_back(new FieldForm(read, write));
    }

    void closeEvent(QCloseEvent* event) override {
        commitCellEditor();
        if (!m_history.isModified())
            return;
        event->ignore();
        whenSaved([this] {
            m_history.stack().setClean();
            close();
        });
    }

private:
    QUndoStack& undoStack() final { return m_history.stack(); }

    QString title() const final { return file.path().isEmpty() ? m_title : QFileInfo(file.path()).completeBaseName(); }

    std::function<QByteArray()> frozenContent() const final {
        return [copy = value()] { return toXml(copy); };
    }

    Handler parse(const QByteArray& content, const QString& fileName, const DocumentFile& origin) final {
        return [this, origin, parsed = m_parser(content, fileName)] { replace(parsed, origin); };
    }

    void noteSaved() final {
        const QString name = QFileInfo(file.path()).fileName();
        setWindowTitle((name.isEmpty() ? m_title : name + u" – "_s + m_title) + u"[*]"_s);
    }

    void replace(Value next, const DocumentFile& origin) {
        file = origin;
        noteSaved();
        m_history.reset(std::move(next));
    }

    Handler reloader() {
        return [this] { openFile(file.path()); };
    }

    void whenSaved(const Handler& then) { views::whenSaved(this, *this, reloader(), then); }

    QString m_title;
    Value m_fresh;
    Parser m_parser;
    QToolBar* m_bar = addToolBar(m_title);
    std::vector<FieldForm*> m_forms;
    History<Value> m_history{[this] {
        for (FieldForm* form : m_forms)
            form->refresh();
        refresh();
    }};
    Recovery m_recovery{*this};
};

} // namespace pb::views
