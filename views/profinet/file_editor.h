// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "text/files.h"
#include "views/parts/dialogs.h"
#include "views/parts/field_form.h"
#include "views/parts/history.h"
#include "views/parts/layout.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMainWindow>
#include <QToolBar>

namespace pb::views {

/// A window that edits one small document, with new, open, save and undo. `Value` needs a toXml().
template <class Value>
class FileEditor : public QMainWindow {
public:
    void openFile(const QString& path) { replace(m_load(path), path); }

protected:
    FileEditor(QString title, QString suffix, Value fresh, Value (*load)(const QString&))
        : m_title(std::move(title)), m_suffix(std::move(suffix)), m_fresh(std::move(fresh)), m_load(load) {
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
                         chooseFile(this, m_title, fileFilter(m_title, u"*"_s + m_suffix),
                                    [this](const QString& path) { openFile(path); });
                     });
                 },
                 QKeySequence::Open, u"open"_s),
             makeAction(
                 this, Tr::tr("Save"), [this] { save({}); }, QKeySequence::Save, u"save"_s),
             makeAction(
                 this, Tr::tr("Save as…"), [this] { saveAs({}); }, QKeySequence::SaveAs),
             makeAction(
                 this, Tr::tr("Undo"), [this] { m_history.stack().undo(); }, QKeySequence::Undo, u"undo"_s),
             makeAction(
                 this, Tr::tr("Redo"), [this] { m_history.stack().redo(); }, QKeySequence::Redo, u"redo"_s)});
        m_bar->addSeparator();
        connect(&m_history.stack(), &QUndoStack::cleanChanged, m_bar,
                [this](bool clean) { setWindowModified(!clean); });
    }

    ~FileEditor() override { m_history.stack().disconnect(); }

    /// Shows value() everywhere but in the forms of formOn().
    virtual void refresh() = 0;

    const Value& value() const { return m_history.value(); }

    void edit(const std::function<void(Value&)>& change, const QString& mergeKey = {}) {
        m_history.edit({}, change, mergeKey);
    }

    void startAfresh() { replace(m_fresh, {}); }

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
    void replace(Value next, const QString& path) {
        setPath(path);
        m_history.reset(std::move(next));
    }

    void setPath(const QString& path) {
        m_path = path;
        setWindowTitle((path.isEmpty() ? m_title : QFileInfo(path).fileName() + u" – "_s + m_title) + u"[*]"_s);
    }

    void saveTo(const QString& path, const Handler& then) {
        saveFile(path, toXml(value()));
        setPath(path);
        m_history.stack().setClean();
        if (then)
            then();
    }

    void saveAs(const Handler& then) {
        chooseSavePath(this, m_title, m_title + m_suffix, [this, then](const QString& path) { saveTo(path, then); });
    }

    void save(const Handler& then) {
        if (m_path.isEmpty())
            saveAs(then);
        else
            saveTo(m_path, then);
    }

    void whenSaved(const Handler& then) {
        if (!m_history.isModified())
            then();
        else
            ask(this, Tr::tr("\"%1\" has changes that are not saved.", m_title),
                {{Tr::tr("Save"), [this, then] { save(then); }}, {Tr::tr("Discard"), then}});
    }

    QString m_title, m_suffix, m_path;
    Value m_fresh;
    Value (*m_load)(const QString&);
    QToolBar* m_bar = addToolBar(m_title);
    std::vector<FieldForm*> m_forms;
    History<Value> m_history{[this] {
        for (FieldForm* form : m_forms)
            form->refresh();
        refresh();
    }};
};

} // namespace pb::views
