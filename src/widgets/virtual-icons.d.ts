declare module 'virtual:extension-icons' {
  const icons: Record<string, import('lucide-preact').LucideIcon | undefined>;
  export default icons;
}
