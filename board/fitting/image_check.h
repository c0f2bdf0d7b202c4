// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "board/fitting/findings.h"
#include "board/fitting/input_watch.h"
#include "board/protocol/configuration.h"
#include "project/channel.h"

namespace pb::board {

/// The digital inputs that can serve an ImageCheck.
project::Channels operableInputs(const project::Slave& slave);

/// The guided step that finds the inputs in the process image: the user operates one known input on each of two slaves.
/// It only reads. It holds no link, so each step may run on another connection to the same board.
class ImageCheck {
public:
    /// Throws Error unless the channels are digital inputs of two different slaves of the project.
    ImageCheck(GatewayFit fit, const project::Project& project, std::array<project::Channel, 2> inputs);

    bool isDone() const;
    /// What the user must do before the next advance().
    QString instruction() const;
    /// Reads the image. Throws Error if the board does not run the project, or if the inputs are not found; the step
    /// may then be repeated, except for the last.
    void advance(Board& board);

    /// Once it is done, with what was found.
    const GatewayFit& fit() const { return m_fit; }

private:
    enum class Step { AtRest, FirstOperated, SecondOperated, AtRestAgain, Done };

    /// One way to explain what was seen.
    struct Layout {
        InputWatch::Source source;
        int inputBase;
        Profile::Half firstByte;
        Profile::Packing packing;
    };

    void requireRunning(Board& fitted) const;
    std::vector<Layout> fittingLayouts() const;
    void conclude(Board& board);

    GatewayFit m_fit;
    ConfigurationPtr m_configuration;
    std::array<project::Channel, 2> m_inputs;
    std::optional<InputWatch> m_watch;
    Step m_step = Step::AtRest;
};

/// For a fit that has GatewayFit::inputsAgainstPacking.
QString secondOpinionAdvice();
/// Its name, station and place.
QString inputLabel(const project::Channel& input);

} // namespace pb::board
