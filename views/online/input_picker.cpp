// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/online/input_picker.h"

#include "board/fitting/image_check.h"
#include "views/parts/layout.h"
#include "views/parts/listen.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace pb::views {

InputPicker::InputPicker(project::Project project, const QString& stationCaption, const QString& inputCaption,
                         Preselect preselect)
    : m_project(std::move(project)), m_stationBox(comboBox()), m_inputBox(comboBox()) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(captioned(stationCaption, m_stationBox), 1);
    layout->addWidget(captioned(inputCaption, m_inputBox), 1);

    std::ranges::sort(m_project.slaves, {}, &project::Slave::address);
    for (const project::Slave& slave : m_project.slaves)
        m_stationBox->addItem(slave.label());
    listen(m_stationBox, &QComboBox::currentIndexChanged, this, &InputPicker::listInputs);
    // A bit of a status word is an input too, but nobody can operate it.
    const int count = m_stationBox->count();
    for (int i = 0; i < count; ++i) {
        const int index = preselect == Preselect::FirstStation ? i : count - 1 - i;
        if (std::ranges::count(board::operableInputs(m_project.slaves[index]), false, &project::Channel::isDetail) >
            0) {
            m_stationBox->setCurrentIndex(index);
            break;
        }
    }
    listInputs();
}

void InputPicker::listInputs() {
    const int index = m_stationBox->currentIndex();
    m_inputs = index < 0 ? project::Channels() : board::operableInputs(m_project.slaves[index]);
    m_inputBox->clear();
    for (const project::Channel& input : m_inputs)
        m_inputBox->addItem(u"%1 (%2)"_s.arg(input.signal.name, input.placeText()));
}

project::Channel InputPicker::chosen() const {
    if (m_inputs.empty())
        throw Error(Tr::tr("Choose two digital inputs of two different slaves."));
    return m_inputs[m_inputBox->currentIndex()];
}

} // namespace pb::views
