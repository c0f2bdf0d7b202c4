// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/generator.h"
#include "profinet/product_check.h"
#include "profinet/stable_names.h"
#include "views/parts/listen.h"
#include "views/parts/worker.h"
#include "views/profinet/file_editor.h"
#include "views/profinet/list_editor.h"
#include "views/profinet/workspaces.h"

#include <QHeaderView>

namespace pb::views {
namespace {

using profinet::Product;
using profinet::ProductModule;

class GsdmlGenerator : public FileEditor<Product> {
public:
    GsdmlGenerator()
        : FileEditor(Tr::tr("GSDML generator"), profinet::productKind(), profinet::exampleProduct(),
                     profinet::parseProduct) {
        m_modules = new ListEditor<ProductModule>(
            Tr::tr("Modules"), Tr::tr("Add the modules that a PLC can insert."),
            {[this] { return value().modules; },
             [this](const auto& change) { editAndSettle([&](Product& product) { change(product.modules); }); },
             [](const auto& list) { return ProductModule{u"Module %1"_s.arg(list.size() + 1)}; }});
        m_items = memberEditor(Tr::tr("Data items"), &ProductModule::items);
        m_parameters = memberEditor(Tr::tr("Parameters"), &ProductModule::parameters);
        m_problems->wrapText();
        m_problems->horizontalHeader()->hide();
        m_problems->onActivated([this](int index) { m_modules->table()->selectRow(problems()[index].place.item); });
        listen(m_modules->table()->selectionModel(), &QItemSelectionModel::currentRowChanged, m_items,
               [this] { showMembers(); });
        toolBar()->addAction(makeAction(this, Tr::tr("Choose a template…"), [this] { chooseTemplate(); }));
        toolBar()->addAction(makeAction(
            this, Tr::tr("Generate GSDML and C header…"), [this] { generate(); }, Qt::CTRL | Qt::Key_G, u"compile"_s));
        auto* page = new QWidget;
        fill(page, {split({{column({formOn([](Product& product) { return fieldsOf(product); }), m_problems}), 3},
                           {split({{titled(Tr::tr("Modules"), m_modules), 1},
                                   {titled(Tr::tr("Data items"), m_items), 1},
                                   {titled(Tr::tr("Parameters"), m_parameters), 1}},
                                  Qt::Vertical),
                            7}})});
        setCentralWidget(page);
        startAfresh();
    }

protected:
    void refresh() override {
        m_modules->table()->refresh();
        if (!m_modules->table()->currentIndex().isValid())
            m_modules->table()->selectRow(0);
        showMembers();
        m_problems->setTable(problemTable(problems()));
    }

private:
    Problems problems() const {
        Problems all = checkProduct(value());
        if (value().templatePath.isEmpty())
            all.push_back({Severity::Warning, profinet::accessPointGuess()});
        return all;
    }

    void editAndSettle(const std::function<void(Product&)>& change) {
        edit([&](Product& product) {
            change(product);
            settleNames(product);
        });
    }

    void chooseTemplate() {
        chooseFile(this, Tr::tr("Template GSDML"), fileFilter(u"GSDML"_s, u"*.xml"_s), [this](const QString& path) {
            runWithProgress(this, Tr::tr("Template GSDML"), [this, path](const Job&) -> Handler {
                // Whether the modules fit is judged when generating, since they can still change.
                fillTemplate(Product{.templatePath = path, .adaptAccessPoint = true});
                return [this, path] { edit([&](Product& product) { product.templatePath = path; }); };
            });
        });
    }

    void generate() {
        requireValidForms();
        throwFirstError(checkProduct(value()));
        chooseFolder(this, Tr::tr("Folder for the generated files"), [this](const QString& folder) {
            runWithProgress(this, Tr::tr("GSDML generator"), [this, folder, product = value()](const Job&) -> Handler {
                const profinet::GeneratedFiles files = generateFiles(product, folder);
                QString message = Tr::tr("Saved %1.", files.gsdmlPath + u",\n"_s + files.headerPath);
                for (const Problem& warning : files.warnings)
                    message += u"\n\n"_s + warning.message;
                return [this, message] { showMessage(this, message); };
            });
        });
    }

    template <class Member>
    ListEditor<Member>* memberEditor(const QString& name, std::vector<Member> ProductModule::*list) {
        const auto read = [this, list] {
            const int index = m_modules->table()->currentIndex().row();
            return index >= 0 && index < std::ssize(value().modules) ? value().modules[index].*list
                                                                     : std::vector<Member>();
        };
        const auto change = [this, list](const auto& apply) {
            editAndSettle([&](Product& product) { apply(product.modules[m_modules->table()->requireRow()].*list); });
        };
        return new ListEditor<Member>(
            name, Tr::tr("Select a module, then add."),
            {read, change, [](const auto& members) { return Member{u"Value %1"_s.arg(members.size() + 1)}; }});
    }

    void showMembers() {
        m_items->table()->refresh();
        m_parameters->table()->refresh();
    }

    ListEditor<ProductModule>* m_modules;
    ListEditor<profinet::DataItem>* m_items;
    ListEditor<profinet::ProductParameter>* m_parameters;
    TableView* m_problems = new TableView(Tr::tr("Problems"), Tr::tr("No problems. The product fits the card."));
};

} // namespace

QWidget* openGsdmlGenerator(const QString& path) {
    auto window = std::make_unique<GsdmlGenerator>();
    if (!path.isEmpty())
        window->openFile(path);
    window->show();
    return window.release();
}

} // namespace pb::views
