// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/demo.h"

#include "project/edits.h"
#include "project/project_file.h"

namespace pb::simulator {

QString demoGsdFolder() {
    return u":/examples/gsd"_s;
}

QString demoFirmwareFolder() {
    return u":/examples/firmware"_s;
}

project::Project demoProject() {
    return project::loadProject(u":/examples/demo.pbproj"_s);
}

Plant demoPlant() {
    Plant plant = plantOf(demoProject());
    plant.emplace_back(
        project::makeSlave(gsd::loadDeviceFile(demoGsdFolder() + u"/EXA_EA06.gsd"_s), project::deliveryAddress));
    return plant;
}

} // namespace pb::simulator
