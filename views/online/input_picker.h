// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "project/channel.h"
#include "project/project.h"

#include <QWidget>

class QComboBox;

namespace pb::views {

/// Lets the user choose a station, and one of its digital inputs.
class InputPicker : public QWidget {
public:
    enum class Preselect { FirstStation, LastStation };

    InputPicker(project::Project project, const QString& stationCaption, const QString& inputCaption,
                Preselect preselect);

    /// Throws Error if the station has no digital input.
    project::Channel chosen() const;

private:
    void listInputs();

    project::Project m_project; ///< With its slaves by ascending address.
    project::Channels m_inputs;
    QComboBox* m_stationBox;
    QComboBox* m_inputBox;
};

} // namespace pb::views
