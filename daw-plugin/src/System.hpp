// What differs between systems: a semaphore, and the helper's process with a pipe each way.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#include <fcntl.h>
#include <semaphore.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#endif
#if defined(__APPLE__)
#include <dispatch/dispatch.h>
#elif defined(__linux__)
#include <sys/prctl.h>
#endif

namespace fs = std::filesystem;

// Posting takes no lock, so the audio thread may. Waiting returns false when the time is up.
class Semaphore {
 public:
#if defined(_WIN32)
  ~Semaphore() { CloseHandle(handle); }
  void post() { ReleaseSemaphore(handle, 1, nullptr); }
  bool wait(long millis) { return WaitForSingleObject(handle, millis) == WAIT_OBJECT_0; }

 private:
  HANDLE handle = CreateSemaphoreW(nullptr, 0, LONG_MAX, nullptr);
#elif defined(__APPLE__)
  ~Semaphore() { dispatch_release(handle); }
  void post() { dispatch_semaphore_signal(handle); }
  bool wait(long millis) {
    return !dispatch_semaphore_wait(handle, dispatch_time(DISPATCH_TIME_NOW, millis * 1000000));
  }

 private:
  dispatch_semaphore_t handle = dispatch_semaphore_create(0);
#else
  Semaphore() { sem_init(&handle, 0, 0); }
  void post() { sem_post(&handle); }
  bool wait(long millis) {
    timespec end{};
    clock_gettime(CLOCK_MONOTONIC, &end);
    const long nanos = end.tv_nsec + millis * 1000000;
    end = {end.tv_sec + nanos / 1000000000, nanos % 1000000000};
    return sem_clockwait(&handle, CLOCK_MONOTONIC, &end) == 0;
  }

 private:
  sem_t handle{};
#endif
};

// `amt daw-helper`, which inherits none of the host's files. If it cannot start, reading fails.
class Process {
 public:
#ifdef _WIN32
  static constexpr char kLauncher[] = "../amt.exe", kOnPath[] = "amt.exe", kPathSeparator = ';';
  static fs::path variable(const char* name) {
    const wchar_t* value = _wgetenv(fs::path(name).c_str());
    return value ? value : L"";
  }
  static fs::path installed() { return variable("ProgramFiles") / "AMT Transcriber/app"; }
  static fs::path library() {
    HMODULE module = nullptr;
    GetModuleHandleExW(
        GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
        reinterpret_cast<LPCWSTR>(&library), &module);
    wchar_t name[4096] = {};
    GetModuleFileNameW(module, name, 4095);
    return name;
  }

  explicit Process(const fs::path& program) {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    HANDLE theirs[2] = {};
    CreatePipe(&theirs[0], &to, nullptr, 1 << 16);
    CreatePipe(&from, &theirs[1], nullptr, 1 << 16);
    for (HANDLE end : theirs) SetHandleInformation(end, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    void* room[32];
    SIZE_T size = sizeof room;
    STARTUPINFOEXW start{{}, reinterpret_cast<LPPROC_THREAD_ATTRIBUTE_LIST>(room)};
    start.StartupInfo.cb = sizeof start;
    start.StartupInfo.dwFlags = STARTF_USESTDHANDLES;
    start.StartupInfo.hStdInput = theirs[0];
    start.StartupInfo.hStdOutput = theirs[1];
    InitializeProcThreadAttributeList(start.lpAttributeList, 1, 0, &size);
    UpdateProcThreadAttribute(start.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST, theirs,
                              sizeof theirs, nullptr, nullptr);
    // The Java beside amt.exe, which would first start a second copy of itself.
    const fs::path home = program.parent_path().lexically_normal();
    std::wstring line = L"java @app/bin/java.options -jar app/lib/amt.jar daw-helper";
    PROCESS_INFORMATION made{};
    if (CreateProcessW((home / "runtime\\bin\\java.exe").c_str(), line.data(), nullptr, nullptr,
                       TRUE, CREATE_NO_WINDOW | CREATE_SUSPENDED | EXTENDED_STARTUPINFO_PRESENT,
                       nullptr, home.c_str(), &start.StartupInfo, &made)) {
      AssignProcessToJobObject(job, made.hProcess);
      ResumeThread(made.hThread);
    }
    DeleteProcThreadAttributeList(start.lpAttributeList);
    for (HANDLE done : {theirs[0], theirs[1], made.hProcess, made.hThread}) CloseHandle(done);
  }
  ~Process() {
    for (HANDLE own : {to, from, job}) CloseHandle(own);
  }
  void kill() { TerminateJobObject(job, 1); }
  long read(char* bytes, size_t size) {
    DWORD count = 0;
    return ReadFile(from, bytes, size, &count, nullptr) ? count : 0;
  }
  long write(char* bytes, size_t size) {
    DWORD count = 0;
    return WriteFile(to, bytes, size, &count, nullptr) ? count : 0;
  }

 private:
  HANDLE to = nullptr, from = nullptr, job = CreateJobObjectW(nullptr, nullptr);
#else
  static constexpr char kLauncher[] = "bin/amt", kOnPath[] = "amt", kPathSeparator = ':';
  static fs::path variable(const char* name) {
    const char* value = getenv(name);  // NOLINT(concurrency-mt-unsafe): there is no other way
    return value ? value : "";
  }
  static fs::path installed() { return AMT_INSTALLED; }
  static fs::path library() {
    Dl_info info{};
    return dladdr(reinterpret_cast<void*>(&library), &info) ? info.dli_fname : "";
  }

  // The calling thread, and those that it starts, get no signals: SIGPIPE would end the host.
  explicit Process(const fs::path& program) {
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, nullptr);
    if (pipe(to) != 0 || pipe(from) != 0) return;
    for (int end : {to[0], to[1], from[0], from[1]}) fcntl(end, F_SETFD, FD_CLOEXEC);
    // Hosts that bring their own libraries point LD_LIBRARY_PATH at them, and Java needs others.
    const char* line[] = {"/bin/sh", "-c", "unset LD_LIBRARY_PATH; exec \"$0\" daw-helper",
                          program.c_str(), nullptr};
    // NOLINTBEGIN(clang-analyzer-*,concurrency-*,cert-err33-c): posix_spawn lacks the death signal,
    // and a fork would make the audio thread fault on its pages.
    if (const pid_t child = vfork()) {
      pid = child;
    } else {
      setpgid(0, 0);
      dup2(to[0], STDIN_FILENO);
      dup2(from[1], STDOUT_FILENO);
#ifdef __APPLE__
      fcntl(to[1], F_SETNOSIGPIPE, 1);
      for (int file = getdtablesize(); file > STDERR_FILENO; --file) close(file);
#else
      closefrom(STDERR_FILENO + 1);
      prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
      for (int number = 1; number < NSIG; ++number) signal(number, SIG_DFL);
      sigprocmask(SIG_UNBLOCK, &all, nullptr);
      execv(line[0], const_cast<char**>(line));
      _exit(127);
    }
    // NOLINTEND(clang-analyzer-*,concurrency-*,cert-err33-c)
    for (int theirs : {to[0], from[1]}) close(theirs);
  }
  ~Process() {
    for (int own : {to[1], from[0]}) close(own);
    if (pid > 0) waitpid(pid, nullptr, 0);
  }
  void kill() {
    if (pid > 0) killpg(pid, SIGKILL);
  }
  long read(char* bytes, size_t size) { return ::read(from[0], bytes, size); }
  long write(char* bytes, size_t size) { return ::write(to[1], bytes, size); }

 private:
  int to[2] = {-1, -1}, from[2] = {-1, -1};
  pid_t pid = 0;
#endif
};
