// SPDX-License-Identifier: GPL-3.0-or-later
#include "simulator/os_pty.h"

#ifdef __linux__
#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>
#endif

namespace pb::simulator {

#ifdef __linux__

bool Pty::isAvailable() {
    return true;
}

Pty::Pty() : m_far(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)) {
    std::array<char, 128> name{};
    if (m_far >= 0 && unlockpt(m_far) == 0 && ptsname_r(m_far, name.data(), name.size()) == 0)
        m_near = open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios2 settings{};
    if (m_near < 0 || ioctl(m_near, TCGETS2, &settings) != 0) {
        close(m_far);
        throw Error(Tr::tr("Cannot create a simulated serial port."));
    }
    settings.c_iflag = settings.c_oflag = settings.c_lflag = 0; // Raw, without echo.
    ioctl(m_near, TCSETS2, &settings);
    m_path = QString::fromLocal8Bit(name.data());
}

Pty::~Pty() {
    close(m_near);
    close(m_far);
}

Bytes Pty::read(Milliseconds wait) const {
    pollfd watched{m_far, POLLIN, 0};
    Bytes bytes(512);
    bytes.resize(
        poll(&watched, 1, int(wait.count())) > 0 ? std::max<ssize_t>(0, ::read(m_far, bytes.data(), bytes.size())) : 0);
    return bytes;
}

void Pty::write(ByteView bytes) const {
    [[maybe_unused]] const ssize_t written =
        ::write(m_far, bytes.data(), bytes.size()); // A full line loses bytes, as a real one does.
}

int Pty::rate() const {
    termios2 settings{};
    return ioctl(m_near, TCGETS2, &settings) == 0 ? int(settings.c_ospeed) : 0;
}

#else

bool Pty::isAvailable() {
    return false;
}

Pty::Pty() {
    throw Error(Tr::tr("Simulated serial devices need Linux."));
}

Pty::~Pty() = default;

Bytes Pty::read(Milliseconds) const {
    return {};
}

void Pty::write(ByteView) const {}

int Pty::rate() const {
    return 0;
}

#endif

} // namespace pb::simulator
