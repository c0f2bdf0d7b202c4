// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/os_serial.h"

#include "transport/os_calls.h"

#include <QDir>

#ifdef _WIN32
#include <windows.h>

#include <setupapi.h>
#else
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace pb::transport::os {

std::vector<PortInfo> portsInSysfs(const QString& folder) {
    const auto textIn = [](const QDir& place, const QString& name) {
        QFile file(place.filePath(name));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.read(200)).trimmed() : QString();
    };
    std::vector<PortInfo> ports;
    for (const QFileInfo& entry : QDir(folder).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QDir tty(entry.filePath());
        const bool lacksUart = textIn(tty, u"type"_s) == u"0";
        if (!tty.exists(u"device"_s) || lacksUart)
            continue;
        // A USB adapter's name stands with the USB device, up to two folders above its port.
        QDir device(QFileInfo(tty.filePath(u"device"_s)).canonicalFilePath());
        for (int level = 0; level < 2 && !device.exists(u"product"_s); ++level)
            device.cdUp();
        ports.push_back({u"/dev/"_s + entry.fileName(), textIn(device, u"product"_s)});
    }
    return ports;
}

#ifdef _WIN32

namespace {

std::map<QString, QString> descriptionsByPort() {
    constexpr GUID portClass{0x4D36E978, 0xE325, 0x11CE, {0xBF, 0xC1, 0x08, 0x00, 0x2B, 0xE1, 0x03, 0x18}};
    std::map<QString, QString> descriptions;
    HDEVINFO devices = SetupDiGetClassDevsW(&portClass, nullptr, nullptr, DIGCF_PRESENT);
    SP_DEVINFO_DATA device{sizeof device};
    for (DWORD index = 0; SetupDiEnumDeviceInfo(devices, index, &device); ++index) {
        std::array<wchar_t, 256> name{}, description{};
        DWORD bytes = sizeof name - sizeof(wchar_t);
        SetupDiGetDeviceRegistryPropertyW(devices, &device, SPDRP_DEVICEDESC, nullptr,
                                          reinterpret_cast<BYTE*>(description.data()), bytes, nullptr);
        HKEY key = SetupDiOpenDevRegKey(devices, &device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_READ);
        if (key == INVALID_HANDLE_VALUE)
            continue;
        RegQueryValueExW(key, L"PortName", nullptr, nullptr, reinterpret_cast<BYTE*>(name.data()), &bytes);
        RegCloseKey(key);
        descriptions[QString::fromWCharArray(name.data())] = QString::fromWCharArray(description.data());
    }
    SetupDiDestroyDeviceInfoList(devices);
    return descriptions;
}

} // namespace

/// The registry's list has virtual ports too, which belong to no device class.
std::vector<PortInfo> listSerialPorts() {
    std::vector<PortInfo> ports;
    HKEY key = nullptr;
    if (RegOpenKeyExW(HKEY_LOCAL_MACHINE, L"HARDWARE\\DEVICEMAP\\SERIALCOMM", 0, KEY_READ, &key) != ERROR_SUCCESS)
        return ports;
    std::map<QString, QString> descriptions = descriptionsByPort();
    for (DWORD index = 0;; ++index) {
        std::array<wchar_t, 256> device{}, name{};
        DWORD deviceLength = device.size();
        DWORD bytes = sizeof name - sizeof(wchar_t);
        if (RegEnumValueW(key, index, device.data(), &deviceLength, nullptr, nullptr,
                          reinterpret_cast<BYTE*>(name.data()), &bytes) != ERROR_SUCCESS)
            break;
        const QString port = QString::fromWCharArray(name.data());
        ports.push_back({port, descriptions[port]});
    }
    RegCloseKey(key);
    return ports;
}

QString deviceName(const QString& port) {
    return port.startsWith(u"COM", Qt::CaseInsensitive) ? u"\\\\.\\"_s + port : port;
}

struct SerialInput::Handle {
    HANDLE file = INVALID_HANDLE_VALUE;

    ~Handle() { CloseHandle(file); }
};

SerialInput::SerialInput(const QString& port, int baud) : m_handle(std::make_shared<Handle>()) {
    HANDLE file =
        CreateFileW(deviceName(port).toStdWString().c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    m_handle->file = file;
    DCB settings{sizeof settings};
    settings.BaudRate = baud;
    settings.fBinary = TRUE;
    settings.fDtrControl = DTR_CONTROL_ENABLE; // Some USB devices send nothing without it.
    settings.ByteSize = 8;
    settings.XonChar = 0x11;
    settings.XoffChar = 0x13;
    if (file == INVALID_HANDLE_VALUE || !SetCommState(file, &settings))
        throw Error(qt_error_string());
}

std::optional<QByteArray> SerialInput::read(Milliseconds wait) const {
    COMMTIMEOUTS untilFirstByte{MAXDWORD, MAXDWORD, DWORD(wait.count())};
    QByteArray bytes(512, '\0');
    DWORD count = 0;
    if (!SetCommTimeouts(m_handle->file, &untilFirstByte) ||
        !ReadFile(m_handle->file, bytes.data(), DWORD(bytes.size()), &count, nullptr))
        return std::nullopt;
    return bytes.left(count);
}

#else

std::vector<PortInfo> listSerialPorts() {
    return portsInSysfs(u"/sys/class/tty"_s);
}

QString deviceName(const QString& port) {
    return port;
}

struct SerialInput::Handle {
    int descriptor = -1;

    ~Handle() { ::close(descriptor); }
};

SerialInput::SerialInput(const QString& port, int baud) : m_handle(std::make_shared<Handle>()) {
    const QString path = port.contains(u'/') ? port : u"/dev/"_s + port;
    const int descriptor = ::open(QFile::encodeName(path).constData(), O_RDONLY | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    m_handle->descriptor = descriptor;
    termios settings{};
    if (descriptor < 0 || tcgetattr(descriptor, &settings) != 0)
        throw Error(qt_error_string());
    cfmakeraw(&settings);
    settings.c_cflag = (settings.c_cflag | CLOCAL | CREAD) & ~(CSTOPB | CRTSCTS);
    if (tcsetattr(descriptor, TCSANOW, &settings) != 0 || !setSerialRate(descriptor, baud))
        throw Error(qt_error_string(EINVAL));
}

std::optional<QByteArray> SerialInput::read(Milliseconds wait) const {
    pollfd watched{m_handle->descriptor, POLLIN, 0};
    if (poll(&watched, 1, int(wait.count())) <= 0)
        return QByteArray();
    QByteArray bytes(512, '\0');
    const ssize_t count = ::read(m_handle->descriptor, bytes.data(), bytes.size());
    if (count == 0 || (count < 0 && errno != EAGAIN))
        return std::nullopt;
    return bytes.left(std::max<ssize_t>(count, 0));
}

#endif

} // namespace pb::transport::os
