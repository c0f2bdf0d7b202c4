// SPDX-License-Identifier: GPL-3.0-or-later
#include "board/reports/state_words.h"

namespace pb::board {

QString modeKey(Mode mode) {
    switch (mode) {
    case Mode::Offline:
        return u"offline"_s;
    case Mode::Stop:
        return u"stop"_s;
    case Mode::Clear:
        return u"clear"_s;
    case Mode::Operate:
        return u"operate"_s;
    case Mode::Unknown:
        break;
    }
    return u"unknown"_s;
}

QString modeEffect(Mode mode) {
    switch (mode) {
    case Mode::Offline:
        return Tr::tr("The master leaves the bus. Slaves switch their outputs off when their watchdog runs out.");
    case Mode::Stop:
        return Tr::tr("No data is exchanged. Slaves switch their outputs off when their watchdog runs out.");
    case Mode::Clear:
        return Tr::tr("Outputs are held in their safe state and inputs stay live (STOP in PB-ConfI).");
    case Mode::Operate:
        return Tr::tr("Outputs follow the process image, so machines can move (RUN in PB-ConfI).");
    case Mode::Unknown:
        break;
    }
    return {};
}

QString stateKey(SlaveState state) {
    switch (state) {
    case SlaveState::Diagnosis:
        return u"diagnosis"_s;
    case SlaveState::WaitPrm:
        return u"wait_prm"_s;
    case SlaveState::WaitCfg:
        return u"wait_cfg"_s;
    case SlaveState::DataExchange:
        return u"data_exchange"_s;
    }
    return {};
}

QString stateName(SlaveState state) {
    switch (state) {
    case SlaveState::Diagnosis:
        return Tr::tr("Diagnosis");
    case SlaveState::WaitPrm:
        return Tr::tr("Waits for parameters");
    case SlaveState::WaitCfg:
        return Tr::tr("Waits for configuration");
    case SlaveState::DataExchange:
        return Tr::tr("Data exchange");
    }
    return {};
}

QString redundancyKey(RedundancyState state) {
    switch (state) {
    case RedundancyState::Init:
        return u"init"_s;
    case RedundancyState::Primary:
        return u"primary"_s;
    case RedundancyState::Backup:
        return u"backup"_s;
    case RedundancyState::Failed:
        return u"error"_s;
    }
    return {};
}

QString redundancyName(RedundancyState state) {
    switch (state) {
    case RedundancyState::Init:
        return Tr::tr("initialising");
    case RedundancyState::Primary:
        return Tr::tr("primary");
    case RedundancyState::Backup:
        return Tr::tr("backup");
    case RedundancyState::Failed:
        return Tr::tr("error state");
    }
    return {};
}

QString configurationName(HostConfiguration state) {
    switch (state) {
    case HostConfiguration::None:
        return Tr::tr("None");
    case HostConfiguration::Refused:
        return Tr::tr("refused");
    case HostConfiguration::Accepted:
        return Tr::tr("accepted");
    }
    return {};
}

QString configurationName(LocalConfiguration state) {
    switch (state) {
    case LocalConfiguration::None:
        return Tr::tr("None");
    case LocalConfiguration::Invalid:
        return Tr::tr("invalid");
    case LocalConfiguration::Waiting:
        return Tr::tr("valid, not started");
    case LocalConfiguration::Running:
        return Tr::tr("valid, started");
    }
    return {};
}

QString counterText(Counter counter) {
    return counter.overflowed ? Tr::tr("%1 (overflowed)", counter.value) : QString::number(counter.value);
}

} // namespace pb::board
