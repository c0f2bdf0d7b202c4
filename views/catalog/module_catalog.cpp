// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/catalog/module_catalog.h"

#include "project/edits.h"
#include "project/module_summary.h"
#include "text/near_name.h"
#include "views/parts/dialogs.h"
#include "views/parts/flow.h"
#include "views/parts/panel.h"
#include "views/station/module_commands.h"

#include <QKeyEvent>
#include <QRegularExpression>
#include <QTreeWidget>

namespace pb::views {

namespace {

constexpr int moduleRole = Qt::UserRole;

class ModuleTree : public QTreeWidget {
protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override {
        const QVariant module = items.front()->data(0, moduleRole);
        return module.isValid() ? mimeDataOfModule(module.toInt()) : nullptr;
    }
};

struct Offer {
    int module = 0;
    project::ModuleSummary summary;
    QString nameForm, infoForm; ///< As searchForm() gives them.
};

struct ModuleQuery {
    QStringList words;
    QString phrase;
    int count = 1;
    bool wantsPacked = false;
};

ModuleQuery parseQuery(QString text) {
    static const QRegularExpression quantity(uR"(\s[x×*]([1-9]\d?)\s*$)"_s, QRegularExpression::CaseInsensitiveOption);
    ModuleQuery query;
    if (const QRegularExpressionMatch match = quantity.match(text); match.hasMatch()) {
        query.count = match.captured(1).toInt();
        text.truncate(match.capturedStart());
    }
    for (const QString& word : text.split(u' ', Qt::SkipEmptyParts))
        query.words << searchForm(word);
    query.phrase = searchForm(text);
    query.wantsPacked = text.contains(u'*');
    return query;
}

/// A GSD writes "331-7KF0*-0AB0" for every version of a module, and the module's label has one of them.
bool fitsOrderNumber(QString pattern, const QString& phrase) {
    static const QRegularExpression separators(u"[^\\w*.]"_s);
    constexpr int fewestLetters = 6;
    pattern = pattern.remove(separators).toLower();
    const auto isSame = [](QChar typed, QChar written) { return typed == written || u"*x."_s.contains(written); };
    for (qsizetype start = 0; phrase.size() >= fewestLetters && start + phrase.size() <= pattern.size(); ++start)
        if (std::ranges::equal(phrase, QStringView(pattern).sliced(start, phrase.size()), isSame))
            return true;
    return false;
}

constexpr int rankOfScatteredWords = 3;

/// Lower is better; empty if it does not match. "8 DI" means that module, and not the first with an 8 in its number.
std::optional<int> rankOf(const Offer& offer, const ModuleQuery& query) {
    const auto isFound = [&](const QString& word) {
        return offer.nameForm.contains(word) || offer.infoForm.contains(word);
    };
    if (query.wantsPacked && !(offer.summary.name + offer.summary.orderNumber).contains(u'*'))
        return std::nullopt;
    if (!std::ranges::all_of(query.words, isFound))
        return fitsOrderNumber(offer.summary.orderNumber, query.phrase) ? std::optional(2) : std::nullopt;
    if (offer.nameForm == query.phrase || searchForm(offer.summary.name) == query.phrase)
        return 0;
    if (searchForm(offer.summary.name).startsWith(query.phrase) || offer.nameForm.startsWith(query.phrase))
        return 1;
    return offer.nameForm.contains(query.phrase) ? 2 : rankOfScatteredWords;
}

class ModuleCatalog : public Panel {
public:
    explicit ModuleCatalog(Document& document) : m_document(document) {
        m_tree->setAccessibleName(Tr::tr("Available modules"));
        m_tree->setHeaderHidden(true);
        m_tree->setFrameShape(QFrame::NoFrame);
        m_tree->setIndentation(spacing::wide);
        m_tree->setUniformRowHeights(true);
        m_tree->setDragDropMode(QAbstractItemView::DragOnly);
        m_search->setAccessibleName(Tr::tr("Search modules"));
        m_search->setClearButtonEnabled(true);
        m_search->installEventFilter(this);
        m_details->setAccessibleName(Tr::tr("Details"));
        fill(this, {m_title, m_search, m_tree, m_details,
                    flow({button(Tr::tr("Add"), [this] { append(); }), button(Tr::tr("Insert"), [this] { insert(); }),
                          button(Tr::tr("Replace"), [this] { replaceModules(this, m_document, chosenModule()); })})});
        listen(m_search, &QLineEdit::textChanged, this, &ModuleCatalog::listOffers);
        listen(m_search, &QLineEdit::returnPressed, this, [this] {
            if (currentModule())
                append();
            m_search->selectAll(); // Enter adds one more, and typing starts the next search.
        });
        listen(m_tree, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
            if (item->data(0, moduleRole).isValid())
                append();
        });
        listen(m_tree, &QTreeWidget::currentItemChanged, this, &ModuleCatalog::showDetails);
        refreshOn(document, &Document::changed, &Document::selectionChanged);
        listen(&document, &Document::replaced, this, [this] { m_shownSlave = -1; });
        setFocusProxy(m_search);
    }

protected:
    void refresh() override {
        const project::Slave* slave = m_document.slave();
        if (!slave)
            return;
        const bool isOtherDevice = slave->gsd.file != m_file;
        if (isOtherDevice)
            readOffers(slave->gsd.file);
        if (isOtherDevice || m_shownSlave != m_document.selection().index) {
            m_shownSlave = m_document.selection().index;
            const QSignalBlocker quiet(m_search);
            m_search->clear();
            listOffers();
        }
        greyOutMisfits(*slave);
    }

    /// Up and Down choose among the matches, while the focus stays in the search.
    bool eventFilter(QObject*, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        return (key == Qt::Key_Up || key == Qt::Key_Down) && QCoreApplication::sendEvent(m_tree, event);
    }

private:
    void readOffers(const gsd::DeviceFilePtr& file) {
        m_file = file;
        const gsd::Device& device = file->device;
        m_title->setText(Tr::tr("Modules for %1", device.model));
        m_offers.clear();
        for (int index = 0; index < std::ssize(device.modules); ++index)
            if (const gsd::Module& module = device.modules[index]; !module.preset || !device.fixPresetModules)
                m_offers.push_back(
                    {index, project::summaryOf(module), searchForm(module.name), searchForm(module.info)});
        std::ranges::stable_sort(m_offers, {}, [](const Offer& offer) { return offer.summary.family; });
    }

    QTreeWidgetItem* addFamily(project::ModuleFamily family) {
        auto* folder = new QTreeWidgetItem(m_tree, {familyTitle(family)});
        QFont bold = font();
        bold.setBold(true);
        folder->setFont(0, bold);
        folder->setFlags(Qt::ItemIsEnabled);
        return folder;
    }

    void listOffers() {
        constexpr int mostRowsOpen = 30;
        const ModuleQuery query = parseQuery(m_search->text());
        m_tree->clear();
        std::map<project::ModuleFamily, QTreeWidgetItem*> folders;
        QTreeWidgetItem* best = nullptr;
        int bestRank = INT_MAX;
        const bool hasCloseMatch = std::ranges::any_of(m_offers, [&](const Offer& offer) {
            return rankOf(offer, query).value_or(INT_MAX) < rankOfScatteredWords - 1;
        });
        for (const Offer& offer : m_offers) {
            const std::optional<int> rank = rankOf(offer, query);
            if (!rank || (hasCloseMatch && rank == rankOfScatteredWords))
                continue;
            QTreeWidgetItem*& folder = folders[offer.summary.family];
            folder = folder ? folder : addFamily(offer.summary.family);
            const project::ModuleSummary& summary = offer.summary;
            auto* item = new QTreeWidgetItem(folder, {summary.name == summary.orderNumber
                                                          ? summary.name
                                                          : (summary.name + u"   "_s + summary.orderNumber).trimmed()});
            item->setData(0, moduleRole, offer.module);
            if (*rank < bestRank) {
                best = item;
                bestRank = *rank;
            }
        }
        if (!query.words.isEmpty() || m_offers.size() <= mostRowsOpen || folders.size() == 1)
            m_tree->expandAll();
        if (!query.words.isEmpty())
            m_tree->setCurrentItem(best);
        if (m_document.slave())
            greyOutMisfits(*m_document.slave());
        showDetails();
        m_tree->scrollToItem(m_tree->currentItem());
    }

    void greyOutMisfits(const project::Slave& slave) {
        const gsd::Device& device = m_file->device;
        const int selected = m_document.selection().slot;
        for (QTreeWidgetItemIterator item(m_tree, QTreeWidgetItemIterator::NoChildren); *item; ++item) {
            const int module = (*item)->data(0, moduleRole).toInt();
            const bool fits = project::moduleFits(device, module, int(slave.slots.size())) ||
                              (selected >= 0 && project::moduleFits(device, module, selected));
            const bool isUsable = fits && device.modules[module].defect.isEmpty();
            (*item)->setData(0, Qt::ForegroundRole, isUsable ? QVariant() : toneColor(Tone::Muted));
        }
    }

    std::optional<int> currentModule() const {
        const QVariant module = m_tree->currentItem() ? m_tree->currentItem()->data(0, moduleRole) : QVariant();
        return module.isValid() ? std::optional(module.toInt()) : std::nullopt;
    }

    void showDetails() {
        const std::optional<int> index = currentModule();
        if (!index) {
            setNote(m_details,
                    m_tree->topLevelItemCount() == 0 ? Tr::tr("No module matches.")
                                                     : Tr::tr("End the search with x4 to add four at once."),
                    Tone::Muted);
            return;
        }
        const gsd::Module& module = m_file->device.modules[*index];
        QStringList lines{module.name.simplified(),
                          project::summaryOf(module).isPacked
                              ? Tr::tr("Packed: it uses spare bits of an earlier module.")
                              : Tr::tr("Input bytes: %1, output bytes: %2", module.inputBytes, module.outputBytes),
                          module.defect.isEmpty() ? module.info.left(200) : module.defect};
        setNote(m_details, lines.join(u'\n').trimmed(), module.defect.isEmpty() ? Tone::Muted : Tone::Bad);
    }

    int chosenModule() const {
        const std::optional<int> module = currentModule();
        if (!module)
            throw Error(Tr::tr("Select one of the available modules first."));
        return *module;
    }

    void append() {
        insertModules(m_document, int(m_document.requireSlave().slots.size()), chosenModule(),
                      parseQuery(m_search->text()).count);
    }

    void insert() {
        if (m_document.selection().slot < 0)
            throw Error(Tr::tr("Select a slot first."));
        insertModules(m_document, m_document.selection().slot, chosenModule(), parseQuery(m_search->text()).count);
    }

    Document& m_document;
    gsd::DeviceFilePtr m_file;
    std::vector<Offer> m_offers;
    int m_shownSlave = -1;
    QLabel* m_title = heading({});
    QLineEdit* m_search = lineEdit(Tr::tr("Search; Enter adds the first"));
    ModuleTree* m_tree = new ModuleTree;
    QLabel* m_details = note();
};

} // namespace

QWidget* makeModuleCatalog(Document& document) {
    return new ModuleCatalog(document);
}

} // namespace pb::views
