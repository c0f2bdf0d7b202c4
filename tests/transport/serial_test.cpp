// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/checks.h"
#include "transport/os_serial.h"

#include <QDir>

namespace pb::test {

TEST(SerialPorts, AreListedWithTheirAdaptersNames) {
    const QTemporaryDir folder;
    const QDir sysfs(folder.path());
    for (const QString& path : {u"ttyACM0/device"_s, u"ttyS1/device"_s, u"tty7"_s})
        sysfs.mkpath(path);
    saveFile(sysfs.filePath(u"ttyACM0/product"_s), "USB RS-485\n");
    saveFile(sysfs.filePath(u"ttyS1/type"_s), "0\n");
    const auto ports = transport::os::portsInSysfs(sysfs.path());
    ASSERT_EQ(ports.size(), 1U);
    EXPECT_EQ(ports[0].path + u' ' + ports[0].description, u"/dev/ttyACM0 USB RS-485"_s);
}

} // namespace pb::test
