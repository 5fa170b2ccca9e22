import { expect } from "playwright/test";

/** Uses the form that the Django guide adds, from the guide's first page. */
export async function useDjangoForm(page) {
  await page.goto(new URL("/book/", page.url()).href);
  const email = page.getByRole("textbox", { name: "Email" });
  const port = page.locator("input[role=combobox]");

  await port.fill("ob");
  await port.press("Enter");
  await page.getByRole("button", { name: "Book" }).click();
  await expect(email).toHaveAttribute("aria-invalid", "true");
  await email.fill("noreply@example.com");
  await email.press("Enter");
  await expect(email).toHaveAccessibleDescription("Give an address that you read.");
  await expect(email).toBeFocused();
  await email.fill("ada@example.com");
  await email.press("Enter");
  await expect(page.locator("[data-toast]")).toHaveText("You are booked to Oban.");
}
