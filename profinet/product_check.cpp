// SPDX-License-Identifier: GPL-3.0-or-later
#include "profinet/product_check.h"

#include "profinet/ascii_names.h"
#include "profinet/stable_names.h"

#include <numeric>

namespace pb::profinet {

namespace {

class ProductChecker {
public:
    explicit ProductChecker(const Product& product) : m_product(product) {}

    Problems check() {
        checkIdentity();
        for (const ProductModule& module : m_product.modules) {
            checkSizes(module);
            checkNames(module);
            checkSlots(module);
            ++m_index;
        }
        if (!hasErrors(m_problems)) {
            checkTotals();
            warnOfTwins();
            warnOfLanguage();
        }
        return m_problems;
    }

private:
    void error(const QString& message) {
        m_problems.push_back({Severity::Error,
                              Tr::tr("Module %1 (%2): %3", m_index + 1, m_product.modules[m_index].name, message),
                              {.item = m_index}});
    }

    void checkIdentity() {
        if (m_product.vendor.trimmed().isEmpty() || m_product.name.trimmed().isEmpty())
            m_problems.push_back({Severity::Error, Tr::tr("The vendor and the product name must not be empty.")});
        if (m_product.vendorId == 0)
            m_problems.push_back(
                {Severity::Error,
                 Tr::tr("The vendor ID must not be 0. PROFIBUS & PROFINET International assigns it.")});
        if (m_product.deviceId == 0)
            m_problems.push_back({Severity::Error, Tr::tr("The device ID must not be 0: a GSDML does not allow it.")});
    }

    void checkSizes(const ProductModule& module) {
        if (const int bytes = module.bytes(Flow::Input) + module.bytes(Flow::Output); bytes > maxCardIoBytes)
            error(Tr::tr("It has %1 input and output bytes, and the card holds %2.", bytes, maxCardIoBytes));
        if (const size_t bytes = module.defaultRecord().size(); bytes > maxCardParameterBytes)
            error(Tr::tr("It has %1 parameter bytes, and the card holds %2.", bytes, maxCardParameterBytes));
        for (const ProductParameter& parameter : module.parameters)
            if (const QString fault = faultOf(parameter); !fault.isEmpty())
                error(fault);
    }

    void checkNames(const ProductModule& module) {
        if (module.name.trimmed().isEmpty())
            error(Tr::tr("It needs a name."));
        if (!m_names.insert(module.name).second)
            error(Tr::tr("Another module has the same name."));
        if (!m_idents.insert(module.ident).second)
            error(Tr::tr("It needs an ident number of its own, from 2 on."));
        const auto claim = [&](const QString& cName, const QString& stem) {
            if (!cName.isEmpty() && !m_stems.insert(stem).second)
                error(Tr::tr("The C name %1 is used twice.", stem));
        };
        const auto checkMember = [&](const auto& member) {
            if (member.name.trimmed().isEmpty())
                error(Tr::tr("A data item or parameter has no name."));
            claim(member.cName, macroStem(module, member));
        };
        claim(module.cName, module.cName);
        std::ranges::for_each(module.items, checkMember);
        std::ranges::for_each(module.parameters, checkMember);
    }

    void checkSlots(const ProductModule& module) {
        for (const SlotSet* slots : {&module.fixedSlots, &module.defaultSlots})
            for (const int slot : *slots)
                if (!m_presets.insert(slot).second)
                    error(Tr::tr("Slot %1 has a fixed or default module already.", slot));
        const SlotSet possible = possibleSlots(m_product, module);
        if (possible.empty())
            error(Tr::tr("Other modules are fixed in all its slots."));
        else if (*possible.rbegin() > m_product.slots)
            error(Tr::tr("It names slot %1, and the product has %2.", *possible.rbegin(), m_product.slots));
    }

    void checkTotals() {
        std::vector<int> preset;
        for (const auto& [slot, index] : presetSlots(m_product))
            preset.push_back(index);
        std::vector<int> all(m_product.modules.size());
        std::iota(all.begin(), all.end(), 0);
        for (const auto& [indexes, severity] : {std::pair{preset, Severity::Error}, {all, Severity::Warning}})
            try {
                requireModulesFit(m_product, indexes);
            } catch (const Error& failure) {
                m_problems.push_back({severity, failure.message()});
                return;
            }
    }

    /// Slots of their own are not enough to tell them apart, since the card's table may leave out empty slots.
    void warnOfTwins() {
        std::map<std::tuple<int, int, size_t>, std::vector<int>> byLengths;
        for (int i = 0; i < std::ssize(m_product.modules); ++i) {
            const ProductModule& module = m_product.modules[i];
            byLengths[{module.bytes(Flow::Input), module.bytes(Flow::Output), module.defaultRecord().size()}].push_back(
                i);
        }
        const auto isFixed = [&](int i) {
            return possibleSlots(m_product, m_product.modules[i]) == m_product.modules[i].fixedSlots;
        };
        for (const auto& [lengths, twins] : byLengths) {
            if (twins.size() < 2 || std::ranges::all_of(twins, isFixed))
                continue;
            QStringList names;
            for (const int i : twins)
                names << m_product.modules[i].name;
            m_problems.push_back(
                {Severity::Warning,
                 Tr::tr("The modules %1 have the same lengths. The card reports only lengths, so firmware cannot tell "
                        "them apart. Give each a fixed slot, or make their lengths differ.",
                        names.join(u", ")),
                 {.item = twins[1]}});
        }
    }

    void warnOfLanguage() {
        QStringList names{m_product.name};
        for (const ProductModule& module : m_product.modules) {
            names << module.name;
            for (const DataItem& item : module.items)
                names << item.name;
            for (const ProductParameter& parameter : module.parameters)
                names << parameter.name;
        }
        if (const auto chinese = std::ranges::find_if(names, hasChinese); chinese != names.end())
            m_problems.push_back(
                {Severity::Warning, Tr::tr("A GSDML's first language is English, and \"%1\" will stand there too. Give "
                                           "it an English name, and this one as its Chinese name.",
                                           *chinese)});
    }

    const Product& m_product;
    int m_index = 0;
    Problems m_problems;
    std::set<QString> m_names, m_stems;
    std::set<int> m_idents{0, 1};
    SlotSet m_presets;
};

} // namespace

Problems checkProduct(const Product& product) {
    return ProductChecker(product).check();
}

void requireModulesFit(const Product& product, const std::vector<int>& indexes) {
    qint64 io = 0;
    size_t parameters = 0;
    for (const int index : indexes) {
        const ProductModule& module = product.modules.at(index);
        io += module.bytes(Flow::Input) + module.bytes(Flow::Output);
        parameters += module.defaultRecord().size();
    }
    if (std::ssize(indexes) > product.slots || io > maxCardIoBytes || parameters > maxCardParameterBytes)
        throw Error(Tr::tr("Together the modules take %1 slots, %2 I/O bytes and %3 parameter bytes, but the card "
                           "holds %4, %5 and %6.",
                           indexes.size(), io, parameters, product.slots, maxCardIoBytes, maxCardParameterBytes));
}

} // namespace pb::profinet
