// SPDX-License-Identifier: GPL-3.0-or-later
#include "transport/os_calls.h"

#include <future>
#include <thread>

#ifdef _WIN32
#include <winsock2.h>
#include <ws2tcpip.h>
#else
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <asm/termbits.h>
#endif

namespace pb::transport::os {
namespace {

#ifdef _WIN32
constexpr int refusedCode = WSAECONNREFUSED;

void startSockets() {
    static WSADATA data;
    [[maybe_unused]] static const int started = WSAStartup(MAKEWORD(2, 2), &data);
}

void closeSocket(int socket) {
    closesocket(SOCKET(socket));
}

int startConnecting(int socket, const addrinfo& address) {
    u_long on = 1;
    ioctlsocket(SOCKET(socket), FIONBIO, &on);
    return ::connect(SOCKET(socket), address.ai_addr, int(address.ai_addrlen)) == 0 ||
                   WSAGetLastError() == WSAEWOULDBLOCK
               ? 0
               : WSAGetLastError();
}
#else
constexpr int refusedCode = ECONNREFUSED;

void startSockets() {}

void closeSocket(int socket) {
    ::close(socket);
}

int startConnecting(int socket, const addrinfo& address) {
    if (socket >= FD_SETSIZE)
        return EMFILE;
    fcntl(socket, F_SETFD, FD_CLOEXEC);
    fcntl(socket, F_SETFL, O_NONBLOCK);
    return ::connect(socket, address.ai_addr, address.ai_addrlen) == 0 || errno == EINPROGRESS ? 0 : errno;
}
#endif

using Addresses = std::shared_ptr<addrinfo>;

Addresses lookUp(const std::string& host, int port, int flags) {
    addrinfo hints{};
    hints.ai_socktype = SOCK_STREAM;
    hints.ai_flags = flags;
    addrinfo* list = nullptr;
    return getaddrinfo(host.c_str(), std::to_string(port).c_str(), &hints, &list) == 0 ? Addresses(list, freeaddrinfo)
                                                                                       : nullptr;
}

Addresses resolve(const std::string& host, int port, const Job& job) {
    if (Addresses numeric = lookUp(host, port, AI_NUMERICHOST))
        return numeric;
    // A look-up cannot be interrupted, so it runs on a thread that a cancelled caller can leave behind.
    std::packaged_task<Addresses()> task([=] { return lookUp(host, port, 0); });
    auto result = task.get_future();
    std::thread(std::move(task)).detach();
    while (result.wait_for(20ms) != std::future_status::ready)
        job.check();
    return result.get();
}

ConnectFailure awaitConnection(int socket, const addrinfo& address, Milliseconds timeout, const Job& job) {
    int code = startConnecting(socket, address);
    for (const auto deadline = Clock::now() + timeout; code == 0;) {
        fd_set writable;
        FD_ZERO(&writable);
        FD_SET(socket, &writable);
        fd_set failed = writable;
        timeval slice{0, 20000};
        if (select(socket + 1, nullptr, &writable, &failed, &slice) > 0) {
            socklen_t length = sizeof code;
            getsockopt(socket, SOL_SOCKET, SO_ERROR, reinterpret_cast<char*>(&code), &length);
            if (code == 0)
                return ConnectFailure::None;
        } else if (Clock::now() >= deadline || job.stop.stop_requested()) {
            return ConnectFailure::NoAnswer;
        }
    }
    return code == refusedCode ? ConnectFailure::Refused : ConnectFailure::NoRoute;
}

} // namespace

ConnectResult connectSocket(const QString& host, int port, Milliseconds timeout, const Job& job) {
    startSockets();
    const Addresses addresses = resolve(host.toStdString(), port, job);
    ConnectFailure failure = ConnectFailure::UnknownHost;
    for (const addrinfo* address = addresses.get(); address; address = address->ai_next) {
        const int socket = int(::socket(address->ai_family, SOCK_STREAM, 0));
        failure = socket < 0 ? ConnectFailure::NoRoute : awaitConnection(socket, *address, timeout, job);
        if (failure == ConnectFailure::None) {
            const int on = 1;
            setsockopt(socket, IPPROTO_TCP, TCP_NODELAY, reinterpret_cast<const char*>(&on), sizeof on);
            return {socket};
        }
        if (socket >= 0)
            closeSocket(socket);
        job.check();
    }
    return {-1, failure};
}

void interruptSocket(int socket) {
    constexpr int bothDirections = 2; // SHUT_RDWR and SD_BOTH.
    shutdown(socket, bothDirections);
}

bool setSerialRate([[maybe_unused]] int descriptor, [[maybe_unused]] int bitsPerSecond) {
#ifdef __linux__
    termios2 settings{};
    if (ioctl(descriptor, TCGETS2, &settings) != 0)
        return false;
    settings.c_cflag = (settings.c_cflag & ~(CBAUD | CIBAUD)) | BOTHER;
    settings.c_ispeed = settings.c_ospeed = bitsPerSecond;
    if (ioctl(descriptor, TCSETS2, &settings) != 0 || ioctl(descriptor, TCGETS2, &settings) != 0)
        return false;
    return std::abs(int(settings.c_ospeed) - bitsPerSecond) <= bitsPerSecond / 50; // A UART tolerates about 2 %.
#else
    return false;
#endif
}

} // namespace pb::transport::os
