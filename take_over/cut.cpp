// SPDX-License-Identifier: GPL-3.0-or-later
#include "take_over/cut.h"

#include "project/edits.h"

namespace pb::take_over {
namespace {

// What speaks against a reading, from much to little.
constexpr int otherStationLength = 5000, wrongConstant = 1000, outOfRange = 300, unexpectedName = 100,
              otherWording = 20, oldForm = 50, anotherModule = 10, notTheDefault = 1;
/// How many readings are followed from each identifier on.
constexpr size_t beamWidth = 32;

class BlockJudge {
public:
    BlockJudge(const gsd::Device& device, const gsd::ParameterBlock& block)
        : m_constants(block.constants), m_parameters(parametersOf(device, block)),
          m_fixedBits(constantBits(device, block)) {}

    int misfitOf(ByteView bytes, int slot) const {
        int misfit = 0;
        for (size_t i = 0; i < m_constants.size(); ++i)
            misfit += ((bytes[i] ^ m_constants[i]) & m_fixedBits[i]) != 0 ? wrongConstant : 0;
        for (const gsd::Parameter& parameter : m_parameters) {
            const qint64 value = parameter.valueIn(bytes);
            const qint64 usual = parameter.definition->isSlotNumber() ? slot : parameter.definition->defaultValue;
            if (value != usual)
                misfit += parameter.isEditable() && parameter.accepts(value) ? notTheDefault : outOfRange;
        }
        return misfit;
    }

private:
    const Bytes& m_constants;
    std::vector<gsd::Parameter> m_parameters;
    Bytes m_fixedBits;
};

class Cutter {
public:
    Cutter(const gsd::Device& device, ByteView userPrm, ByteView chkCfg, const NameHints& hints)
        : m_device(device), m_prm(userPrm), m_cfg(chkCfg), m_hints(hints), m_modulesAt(chkCfg.size()),
          m_canFinish(chkCfg.size() + 1, std::vector<bool>(userPrm.size() + 1)), m_readings(chkCfg.size() + 1) {}

    std::optional<Cut> run() {
        findModules();
        const size_t stated = m_device.prm.constants.size();
        if (stated <= m_prm.size())
            offer(0, stated, {stated, {}, BlockJudge(m_device, m_device.prm).misfitOf(m_prm, 0)});
        if (const size_t longer = m_device.oldFormPrm.size(); longer > stated && longer <= m_prm.size())
            offer(0, longer, {longer, {}, oldForm});
        // Where the GSD defines no station parameters, they are entered as hex and may have any length.
        for (size_t length = 0; length <= m_prm.size() && m_device.prm.refs.empty(); ++length)
            offer(0, length, {length, {}, otherStationLength});
        for (size_t cfgAt = 0; cfgAt < m_cfg.size(); ++cfgAt) {
            std::vector<std::pair<Place, Cut>> best(m_readings[cfgAt].begin(), m_readings[cfgAt].end());
            std::ranges::stable_sort(best, {}, [](const auto& entry) { return entry.second.misfit; });
            best.resize(std::min(best.size(), beamWidth));
            for (const auto& [place, cut] : best)
                for (const int module : m_modulesAt[cfgAt])
                    extend(cfgAt, place.first, cut, module);
        }
        const auto& whole = m_readings.back();
        if (whole.empty())
            return std::nullopt;
        return std::ranges::min_element(whole, {}, [](const auto& entry) { return entry.second.misfit; })->second;
    }

private:
    /// The parameter bytes used up, and the number of modules.
    using Place = std::pair<size_t, size_t>;

    /// Works backwards, so that only readings whose lengths can still add up are followed.
    void findModules() {
        m_canFinish.back().back() = true;
        for (size_t cfgAt = m_cfg.size(); cfgAt-- > 0;)
            for (int index = 0; index < std::ssize(m_device.modules); ++index) {
                const gsd::Module& module = m_device.modules[index];
                const ByteView rest = m_cfg.subspan(cfgAt);
                if (!module.defect.isEmpty() || module.cfg.size() > rest.size() ||
                    !std::ranges::equal(module.cfg, rest.first(module.cfg.size())))
                    continue;
                m_modulesAt[cfgAt].push_back(index);
                const size_t prmBytes = module.prm.constants.size();
                for (size_t prmAt = 0; prmAt + prmBytes <= m_prm.size(); ++prmAt)
                    if (m_canFinish[cfgAt + module.cfg.size()][prmAt + prmBytes])
                        m_canFinish[cfgAt][prmAt] = true;
            }
    }

    void offer(size_t cfgAt, size_t prmAt, const Cut& cut) {
        if (!m_canFinish[cfgAt][prmAt])
            return;
        const auto [known, isNew] = m_readings[cfgAt].try_emplace({prmAt, cut.modules.size()}, cut);
        if (!isNew && cut.misfit < known->second.misfit)
            known->second = cut;
    }

    void extend(size_t cfgAt, size_t prmAt, const Cut& cut, int index) {
        const gsd::Module& module = m_device.modules[index];
        const size_t cfgEnd = cfgAt + module.cfg.size();
        const size_t prmEnd = prmAt + module.prm.constants.size();
        const int position = int(cut.modules.size());
        if (prmEnd > m_prm.size() || !m_canFinish[cfgEnd][prmEnd] || !project::moduleFits(m_device, index, position))
            return;
        const auto hint = m_hints.find(int(cfgAt));
        const BlockJudge& judge = m_judges.try_emplace(index, m_device, module.prm).first->second;
        Cut longer = cut;
        longer.modules.push_back(index);
        longer.misfit += anotherModule + judge.misfitOf(m_prm.subspan(prmAt), m_device.slotNumber(position));
        if (hint != m_hints.end()) {
            const auto [known, isNew] = m_likenesses.try_emplace({cfgAt, index});
            if (isNew)
                known->second = compareNames(hint->second, module.name);
            longer.misfit += std::array{0, otherWording, unexpectedName}[size_t(known->second)];
        }
        offer(cfgEnd, prmEnd, longer);
    }

    const gsd::Device& m_device;
    ByteView m_prm, m_cfg;
    const NameHints& m_hints;
    // Each by the offset in Chk_Cfg.
    std::vector<std::vector<int>> m_modulesAt;
    std::vector<std::vector<bool>> m_canFinish;
    std::vector<std::map<Place, Cut>> m_readings;
    std::map<int, BlockJudge> m_judges;
    std::map<std::pair<size_t, int>, NameLikeness> m_likenesses; ///< Also by module.
};

} // namespace

NameLikeness compareNames(const QString& expected, const QString& name) {
    const auto plain = [](const QString& text) { return text.simplified().toLower(); };
    if (plain(expected).remove(u' ') == plain(name).remove(u' '))
        return NameLikeness::Same;
    constexpr int fewestDigits = 4;
    const auto digitsIn = [](const QString& word) {
        return std::ranges::count_if(word, [](QChar c) { return c.isDigit(); });
    };
    const QString orderNumber = std::ranges::max(plain(expected).split(u' '), {}, digitsIn);
    const auto matches = [](QChar a, QChar b) { return a == b || a == u'x' || b == u'x' || a == u'*' || b == u'*'; };
    const auto isOrderNumber = [&](const QString& word) { return std::ranges::equal(word, orderNumber, matches); };
    const bool agrees =
        digitsIn(orderNumber) >= fewestDigits && std::ranges::any_of(plain(name).split(u' '), isOrderNumber);
    return agrees ? NameLikeness::SameOrderNumber : NameLikeness::Different;
}

std::optional<Cut> cutIntoModules(const gsd::Device& device, ByteView userPrm, ByteView chkCfg,
                                  const NameHints& hints) {
    return Cutter(device, userPrm, chkCfg, hints).run();
}

} // namespace pb::take_over
