// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/fitting/image_check.h"

#include "board/fitting/gateway_check.h"
#include "board/operations/layout_check.h"
#include "board/operations/process_image.h"
#include "project/channels.h"

namespace pb::board {
namespace {

bool isOperable(const project::Channel& channel) {
    return channel.isBit() && !channel.isOutput() && !channel.isSpare;
}

/// Reads cannot find the outputs. If the inputs turn up where the outputs were assumed, the outputs give way.
void moveOutputsClearOfInputs(Profile& profile) {
    const bool overlap = profile.outputBase < profile.inputBase + profile.limits.inputBytes &&
                         profile.inputBase < profile.outputBase + profile.limits.outputBytes;
    if (!overlap)
        return;
    const int lowest = builtInProfile().outputBase;
    const bool fitBelow = lowest + profile.limits.outputBytes <= profile.inputBase;
    profile.outputBase = fitBelow ? lowest : profile.inputBase + profile.limits.inputBytes;
}

bool hasBuiltInPlaces(const Profile& profile) {
    return profile.inputBase == builtInProfile().inputBase && profile.outputBase == builtInProfile().outputBase &&
           !profile.inputRegister && !profile.outputRegister;
}

enum class PackingEvidence { None, OneInputAgainst, Shown };

/// Notes the places of `fit`'s profile, and confirms them if nothing is left open.
void noteImagePlaces(GatewayFit& fit, PackingEvidence packing, bool outputsAreKnown) {
    const Profile& profile = fit.profile;
    QStringList sentences{Tr::tr("Both inputs were found. The inputs start at %1.", hexNumber(profile.inputBase)),
                          profile.firstByte == Profile::Half::Low
                              ? Tr::tr("The first byte is in the low half of a register.")
                              : Tr::tr("The first byte is in the high half of a register.")};
    if (packing == PackingEvidence::OneInputAgainst)
        sentences << secondOpinionAdvice();
    else if (packing == PackingEvidence::None)
        sentences << Tr::tr("These inputs do not show whether each slave starts on a word. For that, one of them must "
                            "come after a slave with an odd number of input bytes.");
    else if (profile.packing == Profile::Packing::Word)
        sentences << Tr::tr("Each slave starts on a word.");
    else
        sentences << Tr::tr("The slaves follow each other without a gap.");
    if (outputsAreKnown)
        sentences << Tr::tr("The outputs are taken to follow the same rules from %1.", hexNumber(profile.outputBase));
    else
        sentences << Tr::tr("Reads cannot find the outputs, so %1 is a guess. Test it with one output on a bench.",
                            hexNumber(profile.outputBase));
    const bool isConfirmed = packing == PackingEvidence::Shown && outputsAreKnown;
    fit.setConfirmed(element::image, isConfirmed);
    fit.note(Tr::tr("Places in the process image"),
             isConfirmed ? GatewayFinding::Result::Observed : GatewayFinding::Result::Open, sentences.join(u' '));
}

} // namespace

project::Channels operableInputs(const project::Slave& slave) {
    project::Channels channels = channelsOf(slave, project::Details::With);
    std::erase_if(channels, std::not_fn(isOperable));
    return channels;
}

QString secondOpinionAdvice() {
    return Tr::tr(
        "The input of the later slave was not where the profile expects it. Either the gateway packs the slaves "
        "differently, or a neighbouring input was operated. The profile is not changed for this. Repeat the "
        "step with another input of that slave or of a later one, on another module if you can.");
}

QString inputLabel(const project::Channel& input) {
    return Tr::tr("\"%1\" of station %2 (%3)", input.signal.name, input.address, input.placeText());
}

ImageCheck::ImageCheck(GatewayFit fit, const project::Project& project, std::array<project::Channel, 2> inputs)
    : m_fit(std::move(fit)), m_configuration(configure(project, m_fit.profile)), m_inputs(std::move(inputs)) {
    throwFirstError(m_configuration->problems);
    if (!std::ranges::all_of(m_inputs, isOperable) || m_inputs[0].address == m_inputs[1].address)
        throw Error(Tr::tr("Choose two digital inputs of two different slaves."), Error::Kind::Usage);
}

bool ImageCheck::isDone() const {
    return m_step == Step::Done;
}

QString ImageCheck::instruction() const {
    const QString first = inputLabel(m_inputs[0]);
    const QString second = inputLabel(m_inputs[1]);
    switch (m_step) {
    case Step::AtRest:
        return Tr::tr("Step 1 of 4: Leave %1 and %2 at rest.", first, second);
    case Step::FirstOperated:
        return Tr::tr("Step 2 of 4: Operate %1, and hold it.", first);
    case Step::SecondOperated:
        return Tr::tr("Step 3 of 4: Release %1. Operate %2, and hold it.", first, second);
    case Step::AtRestAgain:
        return Tr::tr("Step 4 of 4: Release %1.", second);
    case Step::Done:
        break;
    }
    return {};
}

void ImageCheck::requireRunning(Board& fitted) const {
    const Status status = readStatus(fitted);
    requireLayout(fitted, status, *m_configuration);
    for (const project::Channel& input : m_inputs)
        if (!hasLiveInputs(status, input.address))
            throw Error(Tr::tr("Station %1 does not exchange data, so its inputs cannot be seen.", input.address));
}

void ImageCheck::advance(Board& board) {
    Board fitted = board.under(m_fit.profile);
    fitted.requireOwnId(m_fit.boardId);
    requireRunning(fitted);
    fitted.job().sleep(fitted.copyDelay());
    if (m_step == Step::AtRest) {
        m_watch.emplace(fitted);
        m_step = Step::FirstOperated;
        return;
    }
    std::optional<size_t> operated;
    if (m_step != Step::AtRestAgain)
        operated = m_step == Step::FirstOperated ? 0 : 1;
    // Measured values move all the time. Looks that are spread out keep their bits from passing for an input. They are
    // cheap once both inputs have moved, since few places are left to read.
    InputWatch watch = *m_watch;
    watch.look(fitted, operated);
    const int furtherLooks = m_step == Step::FirstOperated ? 0 : 6;
    for (int look = 0; look < furtherLooks; ++look) {
        fitted.job().sleep(70ms);
        watch.look(fitted, operated);
    }
    if (operated && watch.followersOf(*operated).empty())
        throw Error(Tr::tr("No bit of the process image has followed %1.", inputLabel(m_inputs[*operated])));
    m_watch = std::move(watch);
    if (m_step == Step::AtRestAgain)
        conclude(fitted);
    m_step = Step(int(m_step) + 1);
}

std::vector<ImageCheck::Layout> ImageCheck::fittingLayouts() const {
    const std::set<InputWatch::Bit> firsts = m_watch->followersOf(0);
    const std::set<InputWatch::Bit> seconds = m_watch->followersOf(1);
    std::vector<Layout> layouts;
    for (const auto packing : {Profile::Packing::Word, Profile::Packing::Byte}) {
        Profile packed = m_fit.profile;
        packed.packing = packing;
        const ConfigurationPtr placed = configure(m_configuration->project, packed);
        for (const auto half : {Profile::Half::Low, Profile::Half::High}) {
            const auto offsetOf = [&](const project::Channel& input) {
                const int offset = placed->slaveAt(input.address)->inputOffset + input.offset();
                return half == Profile::Half::Low ? offset : offset ^ 1;
            };
            for (const InputWatch::Bit& first : firsts) {
                const int base = first.byte - offsetOf(m_inputs[0]);
                const InputWatch::Bit second{first.source, base + offsetOf(m_inputs[1]), m_inputs[1].signal.bit};
                if (base % 2 == 0 && first.number == m_inputs[0].signal.bit && seconds.contains(second))
                    layouts.push_back({first.source, base, half, packing});
            }
        }
    }
    return layouts;
}

void ImageCheck::conclude(Board& board) {
    std::vector<Layout> layouts = fittingLayouts();
    const auto keepIfAny = [&](const auto& isBetter) {
        if (std::ranges::any_of(layouts, isBetter))
            std::erase_if(layouts, std::not_fn(isBetter));
    };
    keepIfAny([&](const Layout& layout) { return layout.inputBase == m_fit.profile.inputBase; });
    keepIfAny([](const Layout& layout) { return layout.source == InputWatch::Source::Window; });
    if (layouts.empty())
        throw Error(Tr::tr("The two inputs were not found as the project places them. Check that you operated these "
                           "two inputs, and start again."));
    const Layout found = layouts.front();
    const auto contradicts = [&](const Layout& other) {
        return other.inputBase != found.inputBase || other.firstByte != found.firstByte;
    };
    if (std::ranges::any_of(layouts, contradicts))
        throw Error(Tr::tr("More than one layout of the process image fits these two inputs. Start again with an "
                           "input of the first slave and one of the last."));

    GatewayFit fit = m_fit;
    Profile& profile = fit.profile;
    const bool staysConfirmed = profile.isConfirmed(element::image) && profile.inputBase == found.inputBase;
    const QString laterInput = m_inputs[m_inputs[0].address > m_inputs[1].address ? 0 : 1].key();
    const bool speaksForOtherPacking = layouts.size() == 1 && found.packing != profile.packing;
    const bool isSeconded = !fit.inputsAgainstPacking.isEmpty() && !fit.inputsAgainstPacking.contains(laterInput);
    const PackingEvidence packing = layouts.size() > 1                     ? PackingEvidence::None
                                    : speaksForOtherPacking && !isSeconded ? PackingEvidence::OneInputAgainst
                                                                           : PackingEvidence::Shown;
    if (packing != PackingEvidence::None)
        fit.inputsAgainstPacking = packing == PackingEvidence::Shown ? QStringList() : QStringList{laterInput};
    profile.inputBase = found.inputBase;
    profile.firstByte = found.firstByte;
    if (packing == PackingEvidence::Shown)
        profile.packing = found.packing;
    moveOutputsClearOfInputs(profile);
    requireConsistent(profile);
    fitImageAccess(board, fit);
    profile.window.inputsByFunction4 = found.source == InputWatch::Source::Function4;
    noteImagePlaces(fit, packing, staysConfirmed || hasBuiltInPlaces(profile));
    m_fit = std::move(fit);
}

} // namespace pb::board
